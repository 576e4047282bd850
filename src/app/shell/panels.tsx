import { ChartBar, SlidersHorizontal } from "lucide-react";
import { useDeferredValue, useState } from "react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { type AnsweredSearch, useSearch } from "../explorer/use-search.ts";
import { askAgain } from "../explorer/use-worker-query.ts";
import { Facets } from "../facets/facets.tsx";
import { SiteDescription } from "../published/site-description.tsx";
import { FieldHint } from "../results/field-hint.tsx";
import { Results } from "../results/results.tsx";
import { useResultKeys } from "../results/use-result-keys.ts";
import { SlowSearchesNotice } from "../saved-searches/slow-searches-notice.tsx";
import { QueryNotes } from "../search-box/query-notes.tsx";
import { LinkedSettingsNotices } from "../share/linked-settings-notices.tsx";
import { Button } from "../ui/button.tsx";
import { ErrorBoundary } from "../ui/error-boundary.tsx";
import { Notice } from "../ui/notice.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { useMedia } from "../ui/use-media.ts";
import { useSettled } from "../ui/use-settled.ts";
import { useViewPart } from "../view/use-view.ts";
import { DrawerButton } from "./drawer-button.tsx";
import { Toolbar } from "./toolbar.tsx";
import { ViewTabs } from "./view-tabs.tsx";
import "./panels.css";

const SideChart = onDemand(() => import("../charts/project-chart.tsx").then((module) => module.SideChart));
const ChartsView = onDemand(() => import("../charts/charts-view.tsx").then((module) => module.ChartsView));
const Reader = onDemand(() => import("../reader/reader.tsx").then((module) => module.Reader));
const TermsView = onDemand(() => import("../terms/terms-view.tsx").then((module) => module.TermsView));

/** The last answer stays in sight when a search fails. */
function useLastAnswer(answer: AnsweredSearch | undefined): AnsweredSearch | undefined {
  const [last, setLast] = useState(answer);
  if (answer && answer !== last) setLast(answer);
  return answer ?? last;
}

/** Facets, hits and charts: the page once there are documents. */
export function Panels() {
  const tab = useViewPart("tab");
  const { data, error, isFetching } = useSearch();
  const search = useLastAnswer(data);
  // While a query is typed, the filters wait for a pause. After a click on one they follow at once.
  const settled = useSettled(search);
  const summary = useDeferredValue(settled && settled.request.query !== search?.request.query ? settled : search);
  const doc = useViewPart("doc");
  const isBeside = useMedia("(min-width: 1280px)") && doc !== null;
  const roomForFacets = useMedia(isBeside ? "(min-width: 1700px)" : "(min-width: 820px)");
  const roomForChart = useMedia("(min-width: 1160px)") && !isBeside;
  // Drawing a chart that is about to change would take a core from the load.
  const isFilling = useLibraryPart(({ progress }) => progress?.step === "indexing");
  useResultKeys();

  const facets = <ErrorBoundary>{summary && <Facets search={summary} />}</ErrorBoundary>;
  const retry = (
    <Button size="small" onPress={askAgain}>
      Try again
    </Button>
  );
  return (
    <div className="workspace" data-reading={isBeside || undefined}>
      {roomForFacets && (
        <aside className="side-panel side-facets" aria-label="Filters">
          {facets}
        </aside>
      )}
      <main id="main" className="middle" tabIndex={-1} data-searching={isFetching || undefined}>
        <div className="drawer-buttons">
          {!roomForFacets && (
            <DrawerButton title="Filters" icon={SlidersHorizontal} side="left">
              {facets}
            </DrawerButton>
          )}
          {!roomForChart && tab === "results" && (
            <DrawerButton title="Project chart" icon={ChartBar} side="right">
              <SideChart />
            </DrawerButton>
          )}
        </div>
        <ViewTabs>
          <Toolbar search={search} failed={error !== null} />
          <div className="notices view-notes">
            <SiteDescription />
            <QueryNotes>{search && <FieldHint search={search} />}</QueryNotes>
            {error && (
              <Notice tone="danger" actions={retry}>
                {error.message} {search && <span className="muted">The page still shows the search before it.</span>}
              </Notice>
            )}
            {search && <SlowSearchesNotice names={search.slowSearches} />}
            <LinkedSettingsNotices />
          </div>
          {tab === "results" ? (
            <ErrorBoundary>{search && <Results search={search} />}</ErrorBoundary>
          ) : (
            <div className="view-scroller">{tab === "charts" ? <ChartsView /> : <TermsView />}</div>
          )}
        </ViewTabs>
      </main>
      {roomForChart && tab === "results" && (
        <aside className="side-panel side-chart" aria-label="Project chart">
          {search && !isFilling && <SideChart />}
        </aside>
      )}
      {doc !== null && <Reader path={doc} isBeside={isBeside} />}
    </div>
  );
}
