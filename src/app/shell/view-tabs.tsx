import { ChartColumn, List, WholeWord } from "lucide-react";
import { createContext, memo, type ReactNode, use } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { setView, useViewPart } from "../view/use-view.ts";
import { TABS } from "../view/view.ts";

const LOOKS = {
  results: { label: "Results", Icon: List },
  charts: { label: "Charts", Icon: ChartColumn },
  terms: { label: "Terms", Icon: WholeWord },
};

const TAB_LIST = (
  <TabList className="view-tabs" aria-label="Views">
    {TABS.map((tab) => {
      const { label, Icon } = LOOKS[tab];
      return (
        <Tab key={tab} id={tab} className="view-tab">
          <Icon aria-hidden />
          {label}
        </Tab>
      );
    })}
  </TabList>
);

/** Each render of a tab panel lays out the page, to see what can take the focus. So its content goes past it. */
const Content = createContext<ReactNode>(null);
const ContentSlot = () => use(Content);

export function ViewTabs({ children }: { children: ReactNode }) {
  return (
    <Content value={children}>
      <Frame />
    </Content>
  );
}

const Frame = memo(function Frame() {
  const tab = useViewPart("tab");
  return (
    <Tabs
      className="view"
      selectedKey={tab}
      onSelectionChange={(key) => setView({ tab: TABS.find((known) => known === key) })}
    >
      {TAB_LIST}
      <TabPanel key={tab} id={tab} className="view-panel">
        <ContentSlot />
      </TabPanel>
    </Tabs>
  );
});
