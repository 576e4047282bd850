import { useCallback, useMemo } from "react";
import type { FacetName } from "../../protocol/types.ts";
import { plural } from "../../util/format.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { FACET_TITLES, fullLabel } from "../facets/labels.ts";
import { Button } from "../ui/button.tsx";
import { ChoiceMenu } from "../ui/menu.tsx";
import { updateAddress } from "../view/address.ts";
import { setView, useViewPart } from "../view/use-view.ts";
import { writeView } from "../view/view.ts";
import { NO_CHOICES, UNITS } from "./bars.ts";
import { chooseBar, chooseProject, LEVEL, TOP } from "./chart-params.ts";
import { CountingNotes, FoundationOffers } from "./counting-notes.tsx";
import { requiredProjects } from "./drill-down.ts";
import { facetBars } from "./facet-bars.ts";
import { projectBars, projectsAt } from "./project-counts.ts";
import { RankedBars } from "./ranked-bars.tsx";
import { type SideChartSubject, useHasFewMentions } from "./use-side-chart.ts";
import "./project-chart.css";

const SHOWN = 10;
const METRIC_LABELS = { mentions: "Mentions", documents: "Documents" };

function showAll() {
  updateAddress((params) => {
    writeView(params, { tab: "charts" });
    LEVEL.write(params, "project");
    TOP.write(params, "all");
  });
}

/** Shows the chart beside the results: their most frequent projects, or else the most useful facet. */
export function SideChart({ search, subject }: { search: AnsweredSearch; subject: SideChartSubject }) {
  const hasFewMentions = useHasFewMentions();
  return (
    <div className="project-chart">
      {subject === "project" && <TopProjects search={search} />}
      {subject !== "project" && subject !== "offers" && <TopOfFacet search={search} facet={subject} />}
      {hasFewMentions ? (
        <>
          <p className="muted">These documents name few projects of the foundations that are counted.</p>
          <FoundationOffers />
        </>
      ) : subject === "project" ? (
        <CountingNotes />
      ) : (
        <p className="muted">These results mention no project.</p>
      )}
    </div>
  );
}

function TopOfFacet({ search, facet }: { search: AnsweredSearch; facet: FacetName }) {
  const bars = useMemo(() => facetBars(facet, search.facets[facet], SHOWN), [search, facet]);
  const choose = useCallback((value: string) => chooseBar(facet, value), [facet]);
  const name = `Top ${FACET_TITLES[facet].many.toLowerCase()}`;
  return (
    <>
      <h2>{name}</h2>
      <RankedBars
        name={name}
        bars={bars}
        unit="document"
        chosen={search.request.choices[facet] ?? NO_CHOICES}
        onChoose={choose}
      />
    </>
  );
}

function TopProjects({ search }: { search: AnsweredSearch }) {
  const metric = useViewPart("metric");
  const bars = useMemo(() => projectBars(projectsAt(search, "project"), metric, SHOWN), [search, metric]);
  const chosen = search.request.choices.project ?? NO_CHOICES;
  const required = useMemo(() => requiredProjects(chosen), [chosen]);
  return (
    <>
      <div className="line project-chart-head">
        <h2>{chosen.length === 1 ? `Named with ${fullLabel("project", chosen[0])}` : "Projects mentioned"}</h2>
        <ChoiceMenu label="Count" options={METRIC_LABELS} value={metric} onChange={(metric) => setView({ metric })} />
      </div>
      <RankedBars
        name={`Projects by ${metric}`}
        bars={bars}
        unit={UNITS[metric]}
        chosen={required}
        onChoose={chooseProject}
      />
      <Button variant="link" onPress={showAll}>
        {search.projects.size > SHOWN ? `Chart all ${plural(search.projects.size, "project")}` : "All charts"}
      </Button>
    </>
  );
}
