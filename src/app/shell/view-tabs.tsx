import { createContext, memo, type ReactNode, use } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { useCan } from "../explorer/use-library.ts";
import { setView, useViewPart } from "../view/use-view.ts";
import { TABS, type View } from "../view/view.ts";

const LABELS = { results: "Results", charts: "Charts", terms: "Terms", problems: "Problems" };

/** A view that this library does not have is a broken parameter. */
export function useTab(): View["tab"] {
  const [tab, canListProblems] = [useViewPart("tab"), useCan("listProblems")];
  return tab === "problems" && !canListProblems ? "results" : tab;
}

/** Each render of the tabs lays out the page, to see what can take the focus. So what changes goes past them. */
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
          <Tab key={each} id={each} className="view-tab">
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
