import { useMemo } from "react";
import type { BarDatum } from "../charts/bars.ts";
import { ChartCard } from "../charts/chart-card.tsx";
import { countOf, TOP } from "../charts/chart-params.ts";
import { shownOf } from "../charts/top-picker.tsx";
import { type AnsweredSearch, useSearch } from "../explorer/use-search.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { Card } from "../ui/card.tsx";
import { Notice } from "../ui/notice.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { ViewButton } from "../ui/view-button.tsx";
import { setView, useParam } from "../view/use-view.ts";
import { asSyntax, matchedTextQuery } from "./term-query.ts";

const TITLE = "Matched texts";
const EXAMPLE = "span(/apache|eclipse/, *)";

/** Charts how often the query matched each distinct text. */
export function MatchedTexts() {
  const search = useDebounced(useSearch().data);
  if (search?.request.query.trim()) return <MatchedTextsChart search={search} />;
  const invitation = (
    <>
      Search for a pattern, and this chart counts the texts that it matched. Try{" "}
      <ViewButton to={(view) => asSyntax(EXAMPLE, view)}>
        <code>{EXAMPLE}</code>
      </ViewButton>
    </>
  );
  return <Card title={TITLE} message={invitation} />;
}

function MatchedTextsChart({ search }: { readonly search: AnsweredSearch }) {
  const { request } = search;
  const limit = countOf(useParam(TOP)[0]);
  const { data, error } = useSearchCall("matchedTexts", [request, limit]);
  const bars = useMemo(
    (): BarDatum[] =>
      data?.rows.map(({ term, total }) => ({ key: term, label: term, value: total, color: "var(--accent)" })) ?? [],
    [data],
  );
  function searchFor(text: string) {
    const exact = request.text ?? search.smartParse?.text;
    // The texts were counted in lower case and are literal, so Match case and Regular expression are turned off.
    if (exact)
      setView({ query: text, mode: "text", textOptions: { ...exact, regex: false, matchCase: false }, tab: "results" });
    else setView({ query: matchedTextQuery(text, request.analyzer, search), tab: "results" });
  }

  if (error) return <Notice tone="warning">{error.message}</Notice>;
  return (
    <ChartCard
      id="matches"
      name={TITLE}
      note={shownOf(bars.length, data?.distinct ?? 0)}
      subject="text"
      unit="match"
      bars={bars}
      onChoose={searchFor}
      empty={data ? "The query matched no text." : "Counting…"}
    />
  );
}
