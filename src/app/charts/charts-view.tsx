import { memo, useCallback, useMemo } from "react";
import { formatNumber } from "../../util/format.ts";
import { type AnsweredSearch, useSearch } from "../explorer/use-search.ts";
import { NotAProjectButton } from "../project-settings/not-a-project-button.tsx";
import type { Column } from "../ui/long-table.tsx";
import { Segmented } from "../ui/segmented.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { useParam } from "../view/use-view.ts";
import type { Metric } from "../view/view.ts";
import { type BarDatum, NO_CHOICES, UNITS } from "./bars.ts";
import { ChartCard } from "./chart-card.tsx";
import { chooseBar, countOf, LEVEL, PERIOD, TOP } from "./chart-params.ts";
import { DocumentProjects } from "./document-projects.tsx";
import { levelBelow, projectBars, projectsAt } from "./project-counts.ts";
import { countsOverTime, datedDocuments, naturalPeriod } from "./timeline.ts";
import { shownOf, TopPicker } from "./top-picker.tsx";

const LEVEL_OPTIONS = [
  { value: "foundation", label: "Foundations" },
  { value: "family", label: "Families" },
  { value: "project", label: "Projects" },
] as const;

const PERIOD_OPTIONS = [
  { value: "year", label: "Years" },
  { value: "month", label: "Months" },
] as const;

const NOT_A_PROJECT: Column<BarDatum> = {
  title: "Actions",
  kind: "action",
  cell: (bar) => <NotAProjectButton name={bar.label} />,
};

export function ChartsView() {
  const search = useSettled(useSearch().data);
  const [level, setLevel] = useParam(LEVEL);
  if (!search) return null;
  return (
    <div className="cards">
      <div className="cards-controls">
        <Segmented label="Level" options={LEVEL_OPTIONS} value={level} onChange={setLevel} />
        <TopPicker />
      </div>
      <div className="cards-pair">
        <ProjectsCard search={search} metric="mentions" />
        <ProjectsCard search={search} metric="documents" />
      </div>
      <TimeCard search={search} />
      <DocumentProjects request={search.request} />
    </div>
  );
}

const ProjectsCard = memo(function ProjectsCard({ search, metric }: { search: AnsweredSearch; metric: Metric }) {
  const [level] = useParam(LEVEL);
  const [top] = useParam(TOP);
  const rows = useMemo(() => projectsAt(search, level), [search, level]);
  const bars = useMemo(() => projectBars(rows, metric, countOf(top)), [rows, metric, top]);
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
      name={`${LEVEL_OPTIONS.find((option) => option.value === level)?.label} by ${metric}`}
      note={shownOf(bars.length, rows.length)}
      shape="rows"
      subject={level}
      unit={UNITS[metric]}
      bars={bars}
      chosen={search.request.choices.project ?? NO_CHOICES}
      onChoose={choose}
      extraColumn={level === "foundation" ? undefined : NOT_A_PROJECT}
      empty="No result mentions a project."
    />
  );
});

const chooseDate = (key: string) => chooseBar("date", key, (params) => PERIOD.write(params, "auto"));

const TimeCard = memo(function TimeCard({ search }: { search: AnsweredSearch }) {
  const [asked, setPeriod] = useParam(PERIOD);
  const period = asked === "auto" ? naturalPeriod(search.timeline) : asked;
  const bars = useMemo(
    () => countsOverTime(search.timeline, period).map((count) => ({ ...count, color: "var(--accent)" })),
    [search, period],
  );
  const undated = search.total - datedDocuments(search.timeline);
  return (
    <ChartCard
      id="time"
      name="Documents over time"
      note={undated > 0 ? `${formatNumber(undated)} more without a date` : undefined}
      shape="columns"
      subject={period}
      unit="document"
      bars={bars}
      chosen={search.request.choices.date ?? NO_CHOICES}
      onChoose={chooseDate}
      controls={<Segmented label="Period" options={PERIOD_OPTIONS} value={period} onChange={setPeriod} />}
      empty="No result has a date."
    />
  );
});
