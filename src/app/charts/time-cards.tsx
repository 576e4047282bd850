import { memo, useMemo } from "react";
import type { Counts, Summary } from "../../protocol/types.ts";
import { formatNumber } from "../../util/format.ts";
import { unique } from "../../util/lists.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { spelled } from "../project-settings/spellings.ts";
import { Card } from "../ui/card.tsx";
import { Menu, MenuButton, MenuItem } from "../ui/menu.tsx";
import { Segmented } from "../ui/segmented.tsx";
import { useParam } from "../view/use-view.ts";
import type { Series } from "./bars.ts";
import { NO_CHOICES } from "./bars.ts";
import { ChartCard } from "./chart-card.tsx";
import { COMPARED, chooseBar, PERIOD } from "./chart-params.ts";
import { projectsAt, rankProjects } from "./project-counts.ts";
import { SaveMenu } from "./save-menu.tsx";
import type { Period } from "./timeline.ts";
import { countsOverTime, datedDocuments, naturalPeriod, timelineOf } from "./timeline.ts";
import { TrendLines } from "./trend-lines.tsx";

const PERIOD_OPTIONS = [
  { value: "year", label: "Years" },
  { value: "month", label: "Months" },
] as const;

const MAX_COMPARED = 5;
const FIRST_COMPARED = 3;
const MAX_OFFERED = 40;

interface TimeCardsProps {
  search: AnsweredSearch;
  /** The whole library's dates and projects. The axis and the unit do not change with the filters. */
  axis: Counts;
  projects: Summary["projects"];
}

const chooseDate = (key: string) => chooseBar("date", key);

export const TimeCards = memo(function TimeCards(props: TimeCardsProps) {
  const { search, axis, projects } = props;
  const [asked, setPeriod] = useParam(PERIOD);
  const period = asked === "auto" ? naturalPeriod(axis) : asked;
  const bars = useMemo(
    () => countsOverTime(search.timeline, period, axis).map((count) => ({ ...count, color: "var(--accent)" })),
    [search, period, axis],
  );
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
        controls={<Segmented label="Period" options={PERIOD_OPTIONS} value={period} onChange={setPeriod} />}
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
      rankProjects(projectsAt({ projects, projectTree: projects }, "project"), "documents")
        .slice(0, MAX_OFFERED)
        .map(({ path }) => path),
    [projects],
  );
  const compared = useMemo(
    () =>
      (asked.length > 0 ? asked : (request.choices.project ?? offered.slice(0, FIRST_COMPARED))).slice(0, MAX_COMPARED),
    [asked, request, offered],
  );
  // A chosen project must not hide the documents of those that it is compared with.
  const { data: hits } = useSearchCall("allHits", [
    { ...request, choices: { ...request.choices, project: undefined } },
  ]);
  const series = useMemo(
    () =>
      compared.map((project, index): Series => {
        const color = `var(--foundation-${index + 1})`;
        const points = countsOverTime(timelineOf(hits ?? [], project), period, axis).map((count) => ({
          ...count,
          color,
        }));
        return { key: project, label: spelled(project), color, points };
      }),
    [compared, hits, period, axis],
  );
  const name = "Projects over time";
  const choices = unique([...compared, ...offered]);
  const rows = () => [
    [period, ...compared.map((project) => project.replaceAll("/", " "))],
    ...series[0].points.map(({ label }, at) => [label, ...series.map(({ points }) => points[at].value)]),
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
            {spelled(path)}
          </MenuItem>
        ))}
      </Menu>
      <SaveMenu drawing={{ title: name, shape: "lines", series }} csvRows={rows} />
    </>
  );
  return (
    <Card title={name} note="documents that mention each" actions={actions}>
      {hits && <TrendLines name={name} series={series} />}
    </Card>
  );
}
