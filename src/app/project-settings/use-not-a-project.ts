import { choiceOfAll, projectsInChoice, wordToExclude } from "../../protocol/types.ts";
import { errorMessage } from "../../util/format.ts";
import { getSearchRequest } from "../explorer/use-search-request.ts";
import { useProjectSettings } from "../share/use-link-settings.ts";
import { toast } from "../ui/toast.tsx";
import { projectPath, withValues } from "../view/choices.ts";
import { getView, setView } from "../view/use-view.ts";
import { projectSpelling } from "./spellings.ts";

/**
 * Returns a function that stops a name from counting as a project, and offers to undo that. It accepts a name or a path
 * in the project tree.
 */
export function useNotAProject(): (name: string) => void {
  const { save } = useProjectSettings();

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

  return (name) => {
    const lastWord = wordToExclude(name);
    if (lastWord !== null) exclude(name.replaceAll("/", " ").toLowerCase(), lastWord).catch(reportUnsaved);
  };
}

export function reportUnsaved(error: unknown): void {
  toast(`The project settings were not saved. ${errorMessage(error)}`);
}
