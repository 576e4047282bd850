import { useMutation } from "@tanstack/react-query";
import { Download, LoaderCircle } from "lucide-react";
import { buildRequest, jsonPieces } from "../../protocol/types.ts";
import { client, getLibrary, libraryReady } from "../explorer/use-library.ts";
import { Button } from "../ui/button.tsx";
import { csvBlob } from "../ui/csv.ts";
import { download } from "../ui/download.ts";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { toast } from "../ui/toast.tsx";
import { getView, useViewPart } from "../view/use-view.ts";
import type { View } from "../view/view.ts";
import { csvRows, exportName, occurrenceRows } from "./export-files.ts";

async function exportHits({ view, format }: { view: View; format: "json" | "csv" }): Promise<void> {
  if (getLibrary().phase !== "ready") toast("The export starts once every document is loaded.");
  await libraryReady();
  const request = buildRequest(view, getLibrary());
  const file =
    format === "json"
      ? new Blob([...jsonPieces(request.query, await client.ask("fullAnswer", [request]))], {
          type: "application/json",
        })
      : csvBlob(
          request.text && request.query
            ? occurrenceRows((await client.ask("fullAnswer", [request])).hits)
            : csvRows(await client.ask("allHits", [request])),
        );
  download(exportName(request.query, format), file);
}

export function ExportMenu() {
  const { mutate, isPending } = useMutation({
    mutationFn: exportHits,
    onError: (error) => toast(`Nothing was exported. ${error.message}`),
  });
  const isText = useViewPart("mode") === "text";
  const trigger = (
    <Button size="small" icon={isPending ? LoaderCircle : Download}>
      Export
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem
        description="Every result with its matches, and all counts"
        onAction={() => mutate({ view: getView(), format: "json" })}
      >
        JSON
      </MenuItem>
      <MenuItem
        description={`A row for each ${isText ? "occurrence" : "result"}, for a spreadsheet`}
        onAction={() => mutate({ view: getView(), format: "csv" })}
      >
        CSV
      </MenuItem>
    </Menu>
  );
}
