import { memo, useCallback, useMemo } from "react";
import { coversProject, type FacetName, projectsInChoice, treePathOf } from "../../protocol/types.ts";
import { type AnsweredSearch, useOverview, useSearch } from "../explorer/use-search.ts";
import { FACET_TITLES, fullLabel } from "../facets/labels.ts";
import { notAProjectColumn } from "../project-settings/not-a-project-button.tsx";
import { Segmented } from "../ui/segmented.tsx";
import { Select } from "../ui/select.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { withoutFacet } from "../view/choices.ts";
import { useParam } from "../view/use-view.ts";
import type { Metric } from "../view/view.ts";
import { type BarDatum, NO_CHOICES, UNITS } from "./bars.ts";
import { ChartCard } from "./chart-card.tsx";
import { chooseBar, chooseProject, countOf, LEVEL, RANKED, TOP } from "./chart-params.ts";
import { CountingNotes, FoundationOffers } from "./counting-notes.tsx";
import { DocumentProjects } from "./document-projects.tsx";
import { requiredProjects } from "./drill-down.ts";
import { facetBars, mostUsefulFacet, RANKED_FACETS } from "./facet-bars.ts";
import { levelBelow, projectBars, projectsAt } from "./project-counts.ts";
import { TimeCards } from "./time-cards.tsx";
import { datedDocuments } from "./timeline.ts";
import { shownOf, TopPicker } from "./top-picker.tsx";
import { useHasFewMentions } from "./use-side-chart.ts";

const LEVEL_LABELS = { foundation: "Foundations", family: "Families", project: "Projects" };

const NOT_A_PROJECT = notAProjectColumn((bar: BarDatum) => fullLabel("project", treePathOf(bar.key)));

/** The charts over time are hidden unless more than one in this many documents has a date. */
const MAX_DOCUMENTS_PER_DATE = 10;

export function ChartsView() {
  const search = useDebounced(useSearch().data);
  const [level, setLevel] = useParam(LEVEL);
  const overview = useOverview();
  const hasFewMentions = useHasFewMentions();
  if (!search || !overview) return null;
  const hasProjects = overview.projects.size > 0;
  const [choice, ...otherChoices] = search.request.choices.project ?? [];
  return (
    <div className="stack cards">
      <div className="wrap">
        {hasProjects && <Segmented label="Level" options={LEVEL_LABELS} value={level} onChange={setLevel} />}
        <TopPicker />
        {hasFewMentions && <FoundationOffers />}
      </div>
      {hasFewMentions && <FacetCard search={search} />}
      {hasProjects && (
        <>
          <div className="cards-pair">
            <ProjectsCard search={search} metric="mentions" />
            <ProjectsCard search={search} metric="documents" />
          </div>
          <CountingNotes />
        </>
      )}
      {choice !== undefined && otherChoices.length === 0 && <TogetherCard search={search} choice={choice} />}
      {datedDocuments(overview.timeline) * MAX_DOCUMENTS_PER_DATE > overview.total && (
        <TimeCards search={search} axis={overview.timeline} projects={overview.projects} />
      )}
      {!hasFewMentions && <FacetCard search={search} />}
      {hasProjects && <DocumentProjects request={search.request} />}
    </div>
  );
}

const ProjectsCard = memo(function ProjectsCard({ search, metric }: { search: AnsweredSearch; metric: Metric }) {
  const [level] = useParam(LEVEL);
  const [top] = useParam(TOP);
  const rows = useMemo(() => projectsAt(search, level), [search, level]);
  const bars = useMemo(() => projectBars(rows, metric, countOf(top)), [rows, metric, top]);
  const chosen = useMemo(() => requiredProjects(search.request.choices.project), [search]);
  const choose = useCallback(
    (path: string) => {
      const hasChildren = [...search.projectTree.keys()].some((other) => other.startsWith(`${path}/`));
      chooseBar("project", path, (params) => LEVEL.write(params, hasChildren ? levelBelow(level) : level));
    },
    [search, level],
  );
  return (
    <ChartCard
      id={metric}
      name={`${LEVEL_LABELS[level]} by ${metric}`}
      note={shownOf(bars.length, rows.length)}
      subject={level}
      unit={UNITS[metric]}
      bars={bars}
      chosen={chosen}
      onChoose={choose}
      extraColumn={level === "foundation" ? undefined : NOT_A_PROJECT}
      empty="No result mentions a project."
    />
  );
});

/** Ranks the other projects that the documents of a chosen project mention. */
const TogetherCard = memo(function TogetherCard({ search, choice }: { search: AnsweredSearch; choice: string }) {
  const [top] = useParam(TOP);
  const bars = useMemo(() => {
    const isChosen = (path: string) => projectsInChoice(choice).some((project) => coversProject(project, path));
    const others = projectsAt(search, "project").filter(({ path }) => !isChosen(path));
    return projectBars(others, "documents", countOf(top));
  }, [search, choice, top]);
  return (
    <ChartCard
      id="together"
      name={`Mentioned together with ${fullLabel("project", choice)}`}
      subject="project"
      unit="document"
      bars={bars}
      onChoose={chooseProject}
      empty="Its documents mention no other project."
    />
  );
});

const FacetCard = memo(function FacetCard({ search }: { search: AnsweredSearch }) {
  const [asked, setFacet] = useParam(RANKED);
  const [top] = useParam(TOP);
  const facet = asked ?? mostUsefulFacet(search.facets) ?? "folder";
  const bars = useMemo(() => facetBars(facet, search.facets[facet], countOf(top)), [search, facet, top]);
  const choose = useCallback((value: string) => chooseBar(facet, value), [facet]);
  const titleOf = (each: FacetName) => FACET_TITLES[each].many;
  const picker = (
    <Select
      className="card-select"
      aria-label="Rank"
      values={RANKED_FACETS}
      labelOf={titleOf}
      value={facet}
      onChange={setFacet}
    />
  );
  return (
    <ChartCard
      id="facet"
      name={`${titleOf(facet)} by documents`}
      subject={FACET_TITLES[facet].one.toLowerCase()}
      unit="document"
      bars={bars}
      chosen={search.request.choices[facet] ?? NO_CHOICES}
      onChoose={choose}
      controls={picker}
      filters={withoutFacet(search.request, facet)}
      empty="No result has one."
    />
  );
});
