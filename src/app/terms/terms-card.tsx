import { Download } from "lucide-react";
import type { TermsRequest } from "../../protocol/types.ts";
import { csvBlob } from "../../util/csv.ts";
import { errorMessage } from "../../util/format.ts";
import { countOf } from "../charts/chart-params.ts";
import { shownOf } from "../charts/top-picker.tsx";
import { client } from "../explorer/use-library.ts";
import { useSearchRequest } from "../explorer/use-search-request.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { download } from "../ui/download.ts";
import { Notice } from "../ui/notice.tsx";
import { toast } from "../ui/toast.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { useParam } from "../view/use-view.ts";
import { useTermField } from "./term-controls.tsx";
import { TermRows } from "./term-rows.tsx";
import { DOCUMENT, FILTER, FILTER_KIND, LIMIT, ORDER, STOP_WORDS } from "./terms-params.ts";

function useTermsRequest(isEmoji: boolean): TermsRequest {
  const field = useTermField();
  const text = useDebounced(useParam(FILTER)[0]);
  const [kind] = useParam(FILTER_KIND);
  const [path] = useParam(DOCUMENT);
  const [order] = useParam(ORDER);
  const [limit] = useParam(LIMIT);
  // An empty regex matches nothing, but an empty box means no filter.
  const filter = isEmoji ? { kind: "emoji" as const } : { kind: text === "" ? "prefix" : kind, text };
  const withoutStopWords = !useParam(STOP_WORDS)[0] && text === "";
  return { field, filter, path, withoutStopWords, order, limit: Math.max(limit, 1) };
}

/** Lists the terms or the emoji of the hits, or of one document. */
export function TermsCard({ isEmoji }: { readonly isEmoji: boolean }) {
  const request = useDebounced(useSearchRequest());
  const terms = useTermsRequest(isEmoji);
  const [, setLimit] = useParam(LIMIT);
  const { data, error } = useSearchCall("terms", [request, terms]);
  const noun = isEmoji ? "Emoji" : "Terms";
  const title = `${noun} in ${terms.path === null ? "the results" : "one document"}`;
  if (error) return <Notice tone="warning">{error.message}</Notice>;
  if (!data?.rows.length)
    return <Card title={title} message={data ? `No ${noun.toLowerCase()} found.` : "Counting…"} />;

  async function saveAll() {
    const { rows } = await client.ask("terms", [request, { ...terms, limit: countOf("all") }]);
    const head = ["term", "total", "documents", ...(isEmoji ? ["paths"] : [])];
    const lines = rows.map((row) => [
      row.term,
      row.total,
      row.documents,
      ...(isEmoji ? [row.paths?.join("\n") ?? ""] : []),
    ]);
    download(`${noun.toLowerCase()}.csv`, csvBlob([head, ...lines]));
  }

  const actions = (
    <>
      {data.rows.length < data.distinct && (
        <Button size="small" variant="quiet" onPress={() => setLimit(terms.limit * 10)}>
          Show more
        </Button>
      )}
      <IconButton
        icon={Download}
        size="small"
        label="Save all as CSV"
        onPress={() => saveAll().catch((fault) => toast(errorMessage(fault)))}
      />
    </>
  );
  return (
    <Card title={title} note={shownOf(data.rows.length, data.distinct)} actions={actions}>
      <TermRows name={title} rows={data.rows} field={terms.field} order={terms.order} isEmoji={isEmoji} />
    </Card>
  );
}
