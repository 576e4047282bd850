import { createContext, memo, type ReactNode, use } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { useCan } from "../explorer/use-library.ts";
import { setView, useViewPart } from "../view/use-view.ts";
import { TABS, type View } from "../view/view.ts";

const LABELS = { results: "Results", charts: "Charts", terms: "Terms", problems: "Problems" };

/** Returns the tab to show. A built site has no Problems tab, so a URL that asks for it gets the results. */
export function useTab(): View["tab"] {
  const [tab, canListProblems] = [useViewPart("tab"), useCan("listProblems")];
  return tab === "problems" && !canListProblems ? "results" : tab;
}

/**
 * Each render of React Aria's tabs forces a layout, to find focusable elements. So the content that changes reaches its
 * place through this context, and the tabs stay memoised.
 */
const Slots = createContext<{ badge?: ReactNode; children?: ReactNode }>({});
const Slot = ({ name }: { name: "badge" | "children" }) => use(Slots)[name];

export function ViewTabs(slots: { badge: ReactNode; children: ReactNode }) {
  return (
    <Slots value={slots}>
      <Frame />
    </Slots>
  );
}

const Frame = memo(function Frame() {
  const tab = useTab();
  const canListProblems = useCan("listProblems");
  return (
    <Tabs
      className="view"
      selectedKey={tab}
      onSelectionChange={(key) => setView({ tab: TABS.find((known) => known === key) })}
    >
      <TabList className="view-tabs" aria-label="Views">
        {TABS.filter((each) => each !== "problems" || canListProblems).map((each) => (
          <Tab key={each} id={each} className="line view-tab">
            {LABELS[each]} {each === "problems" && <Slot name="badge" />}
          </Tab>
        ))}
      </TabList>
      <TabPanel key={tab} id={tab} className="view-panel">
        <Slot name="children" />
      </TabPanel>
    </Tabs>
  );
});
