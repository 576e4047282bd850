import { Download, WholeWord } from "lucide-react";
import { memo } from "react";
import type { SearchRequest } from "../../protocol/types.ts";
import { csvBlob } from "../../util/csv.ts";
import { formatNumber } from "../../util/format.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { projectSpelling } from "../project-settings/spellings.ts";
import { showTermsOf } from "../terms/terms-params.ts";
import { IconButton } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { DocumentLink } from "../ui/document-link.tsx";
import { download } from "../ui/download.ts";
import { foundationColor } from "../ui/foundation-color.ts";
import { LongTable, type TableColumn } from "../ui/long-table.tsx";
import { Notice } from "../ui/notice.tsx";
import { ShortList } from "../ui/short-list.tsx";
import { projectPath } from "../view/choices.ts";
import { chooseProject } from "./chart-params.ts";
import { type DocumentRow, documentCsvRows, documentRows } from "./document-rows.ts";

const TITLE = "Projects in each document";

const COLUMNS: readonly TableColumn<DocumentRow>[] = [
  {
    title: "Document",
    cell: ({ path, title }) => (
      <>
        <DocumentLink doc={path} className="document-link" title={path}>
          {title}
        </DocumentLink>
        <div className="document-path muted truncate">{path}</div>
      </>
    ),
  },
  {
    title: "Projects",
    kind: "list",
    cell: ({ projects }) => (
      <ShortList items={[...projects]}>
        {([name, count]) => (
          <button key={name} type="button" className="project-count" onClick={() => chooseProject(projectPath(name))}>
            <span style={{ color: foundationColor(name) }}>{projectSpelling(name)}</span> {formatNumber(count)}
          </button>
        )}
      </ShortList>
    ),
  },
  { title: "Mentions", kind: "figure", cell: ({ mentions }) => formatNumber(mentions) },
  {
    title: "Actions",
    kind: "action",
    cell: ({ path, title }) => (
      <IconButton icon={WholeWord} size="small" label={`Terms of ${title}`} onPress={() => showTermsOf(path)} />
    ),
  },
];

export const DocumentProjects = memo(function DocumentProjects({ request }: { readonly request: SearchRequest }) {
  const { data: rows, error } = useWorkerQuery(["document-projects", request], async (client, signal) =>
    documentRows(await client.ask("allHits", [request], signal)),
  );
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  if (!rows?.length) return <Card title={TITLE} message={rows ? "No results." : "Counting…"} />;
  const mentioning = rows.filter((row) => row.mentions > 0).length;
  const save = () => download("projects-in-each-document.csv", csvBlob(documentCsvRows(rows)));
  return (
    <Card
      title={TITLE}
      note={`${formatNumber(mentioning)} of ${formatNumber(rows.length)} with a project`}
      actions={<IconButton icon={Download} size="small" label="Save as CSV" onPress={save} />}
    >
      <LongTable name={TITLE} rows={rows} columns={COLUMNS} rowKey={(row) => row.path} />
    </Card>
  );
});
