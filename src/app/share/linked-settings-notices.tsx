import { memo } from "react";
import {
  type Attributes,
  nameProblem,
  type ProjectSettings,
  type SavedSearch,
  type Settings,
} from "../../protocol/types.ts";
import { errorMessage, plural, quotedList } from "../../util/format.ts";
import { client, getLibrary, useCan, useLibraryPart } from "../explorer/use-library.ts";
import { addSearches } from "../saved-searches/change-searches.ts";
import { isAmong } from "../saved-searches/saved-list.ts";
import { Notice } from "../ui/notice.tsx";
import { toast } from "../ui/toast.tsx";
import { dropChoice } from "../view/choices.ts";
import { setView, useViewPart } from "../view/use-view.ts";
import { useAttributes, useProjectSettings } from "./use-link-settings.ts";

/** Makes an action for a notice that reports its own failure in a toast. */
function action(label: string, run: () => unknown) {
  const press = async () => {
    try {
      await run();
    } catch (error) {
      toast(`Nothing was saved. ${errorMessage(error)}`);
    }
  };
  return { label, run: press };
}

async function keep(search: SavedSearch): Promise<void> {
  const problem = nameProblem(search.name, []);
  if (problem) throw new Error(problem);
  await addSearches([search]);
}

/** Stores a link's settings as the visitor's own, then says what changed and offers to undo it. */
async function adopt(before: Partial<Settings>, after: Partial<Settings>, message: string): Promise<void> {
  await client.changeSettings(before, after);
  const undo = () =>
    client.changeSettings(after, before).catch((error) => toast(`Nothing was undone. ${errorMessage(error)}`));
  toast(message, { label: "Undo", run: undo });
}

function adoptProjectSettings(projectSettings: ProjectSettings): Promise<void> {
  const before = { projectSettings: getLibrary().projectSettings };
  return adopt(before, { projectSettings }, "The link’s project settings have replaced yours.");
}

/** Adds a link's attributes to the visitor's own. Where both have a value, the link's wins. */
async function adoptAttributes(linked: Attributes): Promise<void> {
  const own = getLibrary().attributes;
  const replaced = Object.keys(linked).filter((name) => Object.hasOwn(own, name) && own[name] !== linked[name]);
  const message = `The link’s attributes were added to yours${replaced.length > 0 ? `, which changed ${quotedList(replaced)}` : ""}.`;
  await adopt({ attributes: own }, { attributes: { ...own, ...linked } }, message);
  setView({ linkedAttributes: null }, "replace");
}

/** Tells the visitor which of their settings a link overrides. The stored settings change only if the visitor asks. */
export const LinkedSettingsNotices = memo(function LinkedSettingsNotices() {
  const projects = useProjectSettings();
  const { settings: attributes, fromLink: hasLinkedAttributes } = useAttributes();
  const canSetAttributes = useCan("setAttributes");
  const linkedSearches = useViewPart("linkedSearches");
  const stored = useLibraryPart((library) => library.savedSearches);
  const foreign = linkedSearches.filter((search) => !isAmong(search, stored));
  return (
    <>
      {projects.fromLink && (
        <Notice
          actions={[
            action("Make them mine", () => adoptProjectSettings(projects.settings)),
            action("Use mine", () => setView({ linkedProjects: null })),
          ]}
        >
          This link has its own project settings. Yours are unchanged.
        </Notice>
      )}
      {hasLinkedAttributes && !canSetAttributes && (
        <Notice onDismiss={() => setView({ linkedAttributes: null })}>
          This link sets attributes, which do not apply here: the site keeps those that it was built with.
        </Notice>
      )}
      {hasLinkedAttributes && canSetAttributes && (
        <Notice
          actions={[
            action("Make them mine", () => adoptAttributes(attributes)),
            action("Use mine", () => setView({ linkedAttributes: null })),
          ]}
        >
          This link sets {plural(Object.keys(attributes).length, "attribute")}. Yours are unchanged.
        </Notice>
      )}
      {foreign.map((search) => {
        const clashes = stored.some((own) => own.name === search.name);
        const others = linkedSearches.filter((other) => other !== search);
        const backToOwn = () => setView({ linkedSearches: others });
        const discard = () =>
          setView(({ choices }) => ({ linkedSearches: others, choices: dropChoice(choices, "set", search.name) }));
        const actions = clashes
          ? [action("Use mine", backToOwn)]
          : [action("Keep it", () => keep(search)), action("Drop it", discard)];
        return (
          <Notice key={search.name} actions={actions}>
            This link brings the saved search <b>{search.name}</b>: <code>{search.query}</code>
            {clashes && ". Yours of that name is unchanged."}
          </Notice>
        );
      })}
    </>
  );
});
