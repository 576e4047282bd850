import { Ban } from "lucide-react";
import { choiceOfAll, projectsInChoice, wordToExclude } from "../../protocol/types.ts";
import { errorMessage } from "../../util/format.ts";
import { getSearchRequest } from "../explorer/use-search-request.ts";
import { useProjectSettings } from "../share/use-link-settings.ts";
import { IconButton } from "../ui/button.tsx";
import type { TableColumn } from "../ui/long-table.tsx";
import { toast } from "../ui/toast.tsx";
import { projectPath, withValues } from "../view/choices.ts";
import { getView, setView } from "../view/use-view.ts";
import { projectSpelling } from "./spellings.ts";

/**
 * Shows a button that stops a name from counting as a project, and offers to undo that. It accepts a name or a path in
 * the project tree.
 */
export function NotAProjectButton({ name: shownName }: { readonly name: string }) {
  const { save } = useProjectSettings();
  const lastWord = wordToExclude(shownName);
  if (lastWord === null) return null;

  async function setExcluded(entry: string, isExcluded: boolean) {
    // The settings are read at each call, since they may have changed by the time of an undo.
    const settings = getSearchRequest().projects;
    const others = settings.exclusions.filter((other) => other !== entry);
    await save(settings, { ...settings, exclusions: isExcluded ? [...others, entry].sort() : others });
  }

  async function exclude(name: string, lastWord: string) {
    const isFamily = getSearchRequest().projects.families.includes(lastWord);
    const entry = isFamily ? lastWord : name;
    await setExcluded(entry, true);
    // A filter by the excluded name would now leave no results, so it is removed. A filter by a family still matches
    // its members.
    const path = projectPath(name);
    const chosen = getView().choices.project ?? [];
    const kept = chosen.flatMap(
      (choice) => choiceOfAll(projectsInChoice(choice).filter((each) => each !== path)) || [],
    );
    const losesChoice = !isFamily && chosen.some((choice) => projectsInChoice(choice).includes(path));
    const setChosen = (values: readonly string[]) =>
      losesChoice && setView(({ choices }) => ({ choices: withValues(choices, "project", values) }), "replace");
    setChosen(kept);
    const undo = () => setExcluded(entry, false).then(() => setChosen(chosen), reportUnsaved);
    toast(`“${projectSpelling(name)}”${isFamily ? " on its own" : ""} no longer counts as a project.`, {
      label: "Undo",
      run: undo,
    });
  }

  const press = () => exclude(shownName.replaceAll("/", " ").toLowerCase(), lastWord).catch(reportUnsaved);
  return <IconButton icon={Ban} size="small" label={`Not a project: ${shownName}`} onPress={press} />;
}

/** Makes a table column that has the button for each row. */
export function notAProjectColumn<Row>(nameOf: (row: Row) => string): TableColumn<Row> {
  return { title: "Actions", kind: "action", cell: (row) => <NotAProjectButton name={nameOf(row)} /> };
}

export function reportUnsaved(error: unknown): void {
  toast(`The project settings were not saved. ${errorMessage(error)}`);
}
