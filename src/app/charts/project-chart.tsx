import { useMemo } from "react";
import { plural } from "../../util/format.ts";
import { useSearch } from "../explorer/use-search.ts";
import { Button } from "../ui/button.tsx";
import { Segmented } from "../ui/segmented.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { updateAddress } from "../view/address.ts";
import { setView, useViewPart } from "../view/use-view.ts";
import { writeView } from "../view/view.ts";
import { NO_CHOICES, UNITS } from "./bars.ts";
import { chooseBar, LEVEL, TOP } from "./chart-params.ts";
import { projectBars, projectsAt } from "./project-counts.ts";
import { RankedBars } from "./ranked-bars.tsx";
import "./project-chart.css";

const SHOWN = 15;
const METRIC_OPTIONS = [
  { value: "mentions", label: "Mentions" },
  { value: "documents", label: "Documents" },
] as const;

const chooseProject = (path: string) => chooseBar("project", path);

function showAll() {
  updateAddress((params) => {
    writeView(params, { tab: "charts" });
    LEVEL.write(params, "project");
    TOP.write(params, "all");
  });
}

/** The most frequent projects of the current hits, beside the results. */
export function ProjectChart() {
  const metric = useViewPart("metric");
  const search = useSettled(useSearch().data);
  const bars = useMemo(
    () => (search ? projectBars(projectsAt(search, "project"), metric, SHOWN) : []),
    [search, metric],
  );
  return (
    <div className="project-chart">
      <h2>Top projects</h2>
      <Segmented label="Count" options={METRIC_OPTIONS} value={metric} onChange={(next) => setView({ metric: next })} />
      {search && bars.length === 0 && (
        <p className="muted">{search.total > 0 ? "These documents mention no project." : "No results to chart."}</p>
      )}
      {bars.length > 0 && (
        <RankedBars
          name={`Projects by ${metric}`}
          bars={bars}
          unit={UNITS[metric]}
          chosen={search?.request.choices.project ?? NO_CHOICES}
          onChoose={chooseProject}
        />
      )}
      {search && search.projects.size > SHOWN && (
        <Button variant="link" onPress={showAll}>
          Chart all {plural(search.projects.size, "project")}
        </Button>
      )}
    </div>
  );
}
