import { useMutation } from "@tanstack/react-query";
import { LoaderCircle } from "lucide-react";
import { buildRequest, csvRows, exportName, jsonParts, occurrenceRows, problemRows } from "../../protocol/types.ts";
import { csvBlob } from "../../util/csv.ts";
import { client, getLibrary, libraryReady } from "../explorer/use-library.ts";
import { problemsOf } from "../problems/use-problems.ts";
import { download } from "../ui/download.ts";
import { Menu, MenuButton, MenuItem } from "../ui/menu.tsx";
import { toast } from "../ui/toast.tsx";
import { getView, useViewValue } from "../view/use-view.ts";

async function exportHits(format: "json" | "csv"): Promise<void> {
  const view = getView();
  if (getLibrary().phase !== "ready") toast("The export starts once every document is loaded.");
  await libraryReady();
  const request = buildRequest(view, getLibrary());
  const listsProblems = view.tab === "problems" && getLibrary().can.listProblems;
  const problems = listsProblems ? (await problemsOf(client, request)).problems : undefined;
  const json = async () => [...jsonParts(request.query, await client.ask("fullAnswer", [request]), problems)];
  const rows = async () => {
    if (problems) return problemRows(problems);
    if (request.text && request.query) return occurrenceRows(await client.ask("occurrences", [request]));
    return csvRows(await client.ask("allHits", [request]));
  };
  const file = format === "json" ? new Blob(await json(), { type: "application/json" }) : csvBlob(await rows());
  download(exportName(request.query, format, problems && "problems"), file);
}

export function ExportMenu() {
  const { mutate, isPending } = useMutation({
    mutationFn: exportHits,
    onError: (error) => toast(`Nothing was exported. ${error.message}`),
  });
  const unit = useViewValue(({ tab, mode }) =>
    tab === "problems" ? "problem" : mode === "text" ? "occurrence" : "result",
  );
  return (
    <Menu trigger={<MenuButton icon={isPending ? LoaderCircle : undefined}>Export</MenuButton>}>
      <MenuItem description="Every result with its matches, and all counts" onAction={() => mutate("json")}>
        JSON
      </MenuItem>
      <MenuItem description={`A row for each ${unit}, for a spreadsheet`} onAction={() => mutate("csv")}>
        CSV
      </MenuItem>
    </Menu>
  );
}
