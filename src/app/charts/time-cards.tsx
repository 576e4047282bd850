import { memo, useMemo } from "react";
import { type Counts, projectsInChoice, type Summary, treePathOf } from "../../protocol/types.ts";
import { formatNumber } from "../../util/format.ts";
import { unique } from "../../util/lists.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { projectSpelling } from "../project-settings/spellings.ts";
import { Card } from "../ui/card.tsx";
import { foundationColor } from "../ui/foundation-color.ts";
import { Menu, MenuButton, MenuItem } from "../ui/menu.tsx";
import { Segmented } from "../ui/segmented.tsx";
import { setView, useParam } from "../view/use-view.ts";
import { NO_CHOICES, type Series } from "./bars.ts";
import { ChartCard } from "./chart-card.tsx";
import { COMPARED, chooseBar, PERIOD } from "./chart-params.ts";
import type { Drawing } from "./chart-svg.ts";
import { projectsAt, rankProjects } from "./project-counts.ts";
import { RankedBars } from "./ranked-bars.tsx";
import { SaveMenu } from "./save-menu.tsx";
import { countsOverTime, datedDocuments, naturalPeriod, type Period, timelineOf } from "./timeline.ts";
import { TrendLines } from "./trend-lines.tsx";

const PERIOD_LABELS = { year: "Years", month: "Months" };

const MAX_COMPARED = 5;
const FIRST_COMPARED = 3;
const MAX_OFFERED = 40;

interface TimeCardsProps {
  search: AnsweredSearch;
  /**
   * `axis` and `projects` are counted over the whole library, so that the time axis and its unit do not change with the
   * filters.
   */
  axis: Counts;
  projects: Summary["projects"];
}

const barsOverTime = (timeline: Counts, period: Period, axis: Counts, color: string) =>
  countsOverTime(timeline, period, axis).map((count) => ({ ...count, color }));

const chooseDate = (key: string) => chooseBar("date", key);

export const TimeCards = memo(function TimeCards(props: TimeCardsProps) {
  const { search, axis, projects } = props;
  const [asked, setPeriod] = useParam(PERIOD);
  const period = asked === "auto" ? naturalPeriod(axis) : asked;
  const bars = useMemo(() => barsOverTime(search.timeline, period, axis, "var(--accent)"), [search, period, axis]);
  const undated = search.total - datedDocuments(search.timeline);
  return (
    <>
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
        controls={<Segmented label="Period" options={PERIOD_LABELS} value={period} onChange={setPeriod} />}
        empty="No result has a date."
      />
      {projects.size > 0 && <TrendsCard {...props} period={period} />}
    </>
  );
});

function TrendsCard({ search: { request }, axis, projects, period }: TimeCardsProps & { period: Period }) {
  const [asked, setCompared] = useParam(COMPARED);
  const offered = useMemo(
    () =>
      rankProjects(projectsAt({ projects, projectTree: projects, request }, "project"), "documents")
        .slice(0, MAX_OFFERED)
        .map(({ path }) => treePathOf(path)),
    [projects, request],
  );
  const compared = useMemo(() => {
    const chosen = request.choices.project?.flatMap(projectsInChoice).map(treePathOf);
    return unique(asked.length > 0 ? asked : (chosen ?? offered.slice(0, FIRST_COMPARED))).slice(0, MAX_COMPARED);
  }, [asked, request, offered]);
  // A chosen project must not hide the documents of those that it is compared with.
  const counted = { ...request, choices: { ...request.choices, project: undefined } };
  const { data: hits } = useSearchCall("allHits", [counted]);
  const series = useMemo(
    () =>
      compared.map((project): Series => {
        const color = foundationColor(project);
        const points = barsOverTime(timelineOf(hits ?? [], project), period, axis, color);
        return { key: project, label: projectSpelling(project), color, points };
      }),
    [compared, hits, period, axis],
  );
  const name = "Projects over time";
  const periods = series[0].points;
  const note = `documents that mention each, ${periods.length === 1 ? `in ${periods[0].label}` : `per ${period}`}`;
  // A line needs two points, so a single period is drawn as a bar for each project.
  const bars =
    periods.length === 1 &&
    series.map(({ points, ...project }) => ({ ...project, value: points[0].value })).sort((a, b) => b.value - a.value);
  const drawing: Drawing = {
    title: name,
    subtitle: note,
    ...(bars ? { shape: "rows", bars } : { shape: "lines", series }),
  };
  const chooseProject = (project: string) =>
    setView(({ choices }) => ({ choices: { date: [periods[0].key], ...choices, project: [project] } }));
  const choices = unique([...compared, ...offered]);
  const rows = () => [
    [period, ...compared.map((project) => project.replaceAll("/", " "))],
    ...periods.map(({ label }, at) => [label, ...series.map(({ points }) => points[at].value)]),
  ];
  const actions = (
    <>
      <Menu
        trigger={<MenuButton>Compare</MenuButton>}
        selectionMode="multiple"
        disallowEmptySelection
        selectedKeys={compared}
        disabledKeys={compared.length < MAX_COMPARED ? [] : choices.filter((path) => !compared.includes(path))}
        onSelectionChange={(keys) => keys !== "all" && setCompared([...keys].map(String))}
      >
        {choices.map((path) => (
          <MenuItem key={path} id={path}>
            {projectSpelling(path)}
          </MenuItem>
        ))}
      </Menu>
      <SaveMenu drawing={drawing} filters={counted} csvRows={rows} />
    </>
  );
  return (
    <Card title={name} note={note} actions={actions}>
      {hits &&
        (bars ? (
          <RankedBars name={name} bars={bars} unit="document" onChoose={chooseProject} />
        ) : (
          <TrendLines name={name} series={series} />
        ))}
    </Card>
  );
}
