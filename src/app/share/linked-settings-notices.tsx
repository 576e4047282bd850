import type { SavedSearch } from "../../protocol/types.ts";
import { errorMessage } from "../../util/format.ts";
import { client, useLibraryPart } from "../explorer/use-library.ts";
import { addSearches } from "../saved-searches/change-searches.ts";
import { isAmong, nameProblem } from "../saved-searches/saved-list.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { toast } from "../ui/toast.tsx";
import { dropChoice } from "../view/choices.ts";
import { setView, useViewPart } from "../view/use-view.ts";
import { useProjectSettings } from "./use-link-settings.ts";

function ActionButton({ run, children }: { run: () => unknown; children: string }) {
  const press = async () => {
    try {
      await run();
    } catch (error) {
      toast(errorMessage(error));
    }
  };
  return (
    <Button size="small" onPress={press}>
      {children}
    </Button>
  );
}

async function keep(set: SavedSearch): Promise<void> {
  const problem = nameProblem(set.name, []);
  if (problem) throw new Error(`The search was not saved. ${problem}`);
  await addSearches([set]);
}

/** Says so when a link's settings stand in for the visitor's own, which change only on request. */
export function LinkedSettingsNotices() {
  const projects = useProjectSettings();
  const linkedSets = useViewPart("linkedSets");
  const stored = useLibraryPart((library) => library.savedSearches);
  const foreign = linkedSets.filter((set) => !isAmong(set, stored));
  return (
    <>
      {projects.fromLink && (
        <Notice
          actions={
            <>
              <ActionButton
                run={() => client.call(({ library }) => library.changeSettings({ projectSettings: projects.settings }))}
              >
                Make them mine
              </ActionButton>
              <ActionButton run={() => setView({ linkedProjects: null })}>Use mine</ActionButton>
            </>
          }
        >
          This link has its own project settings. Yours are unchanged.
        </Notice>
      )}
      {foreign.map((set) => {
        const clashes = stored.some((own) => own.name === set.name);
        const others = linkedSets.filter((other) => other !== set);
        const backToOwn = () => setView({ linkedSets: others });
        const discard = () =>
          setView(({ choices }) => ({ linkedSets: others, choices: dropChoice(choices, "set", set.name) }));
        const action = clashes ? (
          <ActionButton run={backToOwn}>Use mine</ActionButton>
        ) : (
          <>
            <ActionButton run={() => keep(set)}>Keep it</ActionButton>
            <ActionButton run={discard}>Drop it</ActionButton>
          </>
        );
        return (
          <Notice key={set.name} actions={action}>
            This link brings the saved search <b>{set.name}</b>: <code>{set.query}</code>
            {clashes && ". Yours of that name is unchanged."}
          </Notice>
        );
      })}
    </>
  );
}
