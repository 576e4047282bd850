import { useState } from "react";
import { formatMessage, type SettingsImport } from "../../protocol/types.ts";
import { errorMessage, plural } from "../../util/format.ts";
import { client, useLibraryPart } from "../explorer/use-library.ts";
import { Notice } from "../ui/notice.tsx";
import { toast } from "../ui/toast.tsx";

/** Shows the first fault in the project files until it is mended or dismissed. The library panel lists all of them. */
export function ProjectFileNotice() {
  const files = useLibraryPart((library) => library.projectFiles);
  const canMend = useLibraryPart(({ can }) => can.changeFolders || can.followEdits);
  const [dismissed, setDismissed] = useState("");
  const errors = files.flatMap(({ path, errors }) => errors.map((each) => formatMessage(path, each)));
  const warnings = files.flatMap(({ path, warnings }) => warnings.map((each) => formatMessage(path, each)));
  const [first, ...others] = [...errors, ...warnings];
  const text = [
    first,
    errors.length > 0 && "The folder is loaded without the settings that this affects.",
    others.length > 0 && `The library panel lists ${plural(others.length, "more fault")}.`,
  ]
    .filter(Boolean)
    .join(" ");
  if (!canMend || text === "" || text === dismissed) return null;
  return (
    <Notice tone={errors.length > 0 ? "danger" : "warning"} onDismiss={() => setDismissed(text)}>
      {text}
    </Notice>
  );
}

/** Says which settings the last load imported from zips, and offers to take them back. */
export function ImportNotice() {
  const report = useLibraryPart((library) => (library.phase === "ready" ? library.report : null));
  const [dismissed, setDismissed] = useState<number>();
  if (!report || report.imports.length === 0 || report.id === dismissed) return null;

  const undo = async (imports: readonly SettingsImport[]) => {
    try {
      for (const { before, after } of imports.toReversed()) await client.changeSettings(after, before);
      setDismissed(report.id);
      toast("The imported settings were removed. The documents stay.");
    } catch (error) {
      toast(`The import was not undone. ${errorMessage(error)}`);
    }
  };
  const action = { label: "Undo", run: () => undo(report.imports) };
  return (
    <Notice actions={[action]} onDismiss={() => setDismissed(report.id)}>
      {report.imports.map(({ message }) => message).join(" ")}
    </Notice>
  );
}
