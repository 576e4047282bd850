import { ChartBar, ListFilter } from "lucide-react";
import { memo, useDeferredValue, useState } from "react";
import { type SideChartSubject, useSideChartSubject } from "../charts/use-side-chart.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { type AnsweredSearch, useSearch } from "../explorer/use-search.ts";
import { refetchAll } from "../explorer/use-worker-query.ts";
import { ExportMenu } from "../export/export-menu.tsx";
import { Chips } from "../facets/chips.tsx";
import { Facets } from "../facets/facets.tsx";
import { ProblemsBadge } from "../problems/problems-badge.tsx";
import { SiteDescription } from "../published/site-description.tsx";
import { Results } from "../results/results.tsx";
import { SortMenu } from "../results/sort-menu.tsx";
import { useResultKeys } from "../results/use-result-keys.ts";
import { SlowSearchesNotice } from "../saved-searches/slow-searches-notice.tsx";
import { LinkedSettingsNotices } from "../share/linked-settings-notices.tsx";
import { ErrorBoundary } from "../ui/error-boundary.tsx";
import { Notice } from "../ui/notice.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { useMedia } from "../ui/use-media.ts";
import { useViewPart } from "../view/use-view.ts";
import { DrawerButton } from "./drawer-button.tsx";
import { Toolbar } from "./toolbar.tsx";
import { useTab, ViewTabs } from "./view-tabs.tsx";
import "./panels.css";

const SideChart = onDemand(() => import("../charts/project-chart.tsx").then((module) => module.SideChart));
const ChartsView = onDemand(() => import("../charts/charts-view.tsx").then((module) => module.ChartsView));
const ProblemsView = onDemand(() => import("../problems/problems-view.tsx").then((module) => module.ProblemsView));
const Reader = onDemand(() => import("../reader/reader.tsx").then((module) => module.Reader));
const TermsView = onDemand(() => import("../terms/terms-view.tsx").then((module) => module.TermsView));

/** Returns the latest successful answer, so that the results stay on show when a search fails. */
function useLastAnswer(answer: AnsweredSearch | undefined): AnsweredSearch | undefined {
  const [last, setLast] = useState(answer);
  if (answer && answer !== last) setLast(answer);
  return answer ?? last;
}

interface ToolsProps {
  summary: AnsweredSearch | undefined;
  hidesFacets: boolean;
  /** The subject of the side chart, if the window has no room for it and it goes into a drawer. */
  hiddenChart: SideChartSubject | null | undefined;
}

const Tools = memo(function Tools({ summary, hidesFacets, hiddenChart }: ToolsProps) {
  const isList = useTab() === "results";
  return (
    <>
      {isList && <SortMenu summary={summary} />}
      <ExportMenu />
      {hidesFacets && (
        <DrawerButton title="Filters" icon={ListFilter} side="left">
          {summary && <Facets search={summary} />}
        </DrawerButton>
      )}
      {hiddenChart && isList && (
        <DrawerButton title="Project chart" icon={ChartBar} side="right">
          {summary && <SideChart search={summary} subject={hiddenChart} />}
        </DrawerButton>
      )}
    </>
  );
});

/** Lays out the facets, results, charts and reader. This is the page's body once the library has documents. */
export function Panels() {
  const tab = useTab();
  const { data, error, isFetching } = useSearch();
  const search = useLastAnswer(data);
  // The rows are painted first. The facets and charts use `summary`, which follows after a pause in the typing, or a
  // frame after a click.
  const settled = useDebounced(search);
  const summary = useDeferredValue(settled && settled.request.query !== search?.request.query ? settled : search);
  const doc = useViewPart("doc");
  const isWide = useMedia("(min-width: 1000px)");
  const isBeside = isWide && doc !== null;
  const roomForFacets = useMedia("(min-width: 760px)") && !isBeside;
  const roomForChart = isWide && !isBeside;
  // Drawing a chart that is about to change would take a core from the load.
  const isFilling = useLibraryPart(({ progress }) => progress?.step === "indexing");
  const chart = useSideChartSubject(summary);
  useResultKeys();

  const retry = { label: "Try again", run: refetchAll };
  return (
    <div className="workspace" data-reading={isBeside || undefined}>
      {roomForFacets && (
        <aside className="side-panel side-facets" aria-label="Filters">
          <ErrorBoundary>{summary && <Facets search={summary} />}</ErrorBoundary>
        </aside>
      )}
      <main id="main" className="middle" tabIndex={-1} data-searching={isFetching || undefined}>
        <ViewTabs badge={summary && <ProblemsBadge search={summary} />}>
          <Toolbar search={search} checked={tab === "problems" ? summary : undefined} failed={error !== null}>
            <Tools summary={summary} hidesFacets={!roomForFacets} hiddenChart={roomForChart ? null : chart} />
          </Toolbar>
          <div className="stack notices view-notes">
            <Chips />
            <SiteDescription />
            {error && (
              <Notice tone="danger" actions={[retry]}>
                {error.message} {search && <span className="muted">The page still shows the search before it.</span>}
              </Notice>
            )}
            {search && <SlowSearchesNotice names={search.slowSearches} />}
            <LinkedSettingsNotices />
          </div>
          {tab === "results" ? (
            <ErrorBoundary>{search && <Results search={search} isSettled={search === summary} />}</ErrorBoundary>
          ) : (
            <div className="view-scroller">
              {tab === "charts" && <ChartsView />}
              {tab === "terms" && <TermsView />}
              {tab === "problems" && summary && <ProblemsView search={summary} />}
            </div>
          )}
        </ViewTabs>
      </main>
      {roomForChart && tab === "results" && chart !== null && (
        <aside className="side-panel side-chart" aria-label="Project chart">
          {summary && chart && !isFilling && <SideChart search={summary} subject={chart} />}
        </aside>
      )}
      {doc !== null && <Reader path={doc} isBeside={isBeside} />}
    </div>
  );
}
