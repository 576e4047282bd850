import { useCallback, useMemo } from "react";
import { plural } from "../../util/format.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { FACET_TITLES } from "../facets/labels.ts";
import { spelled } from "../project-settings/spellings.ts";
import { Button } from "../ui/button.tsx";
import { Menu, MenuButton, MenuItem } from "../ui/menu.tsx";
import { updateAddress } from "../view/address.ts";
import { setView, useViewPart } from "../view/use-view.ts";
import { METRICS, writeView } from "../view/view.ts";
import { NO_CHOICES, UNITS } from "./bars.ts";
import { chooseBar, LEVEL, TOP } from "./chart-params.ts";
import { CountingNotes, FoundationOffers, useHasFewMentions } from "./counting-notes.tsx";
import { facetBars, mostUsefulFacet } from "./facet-bars.ts";
import { projectBars, projectsAt } from "./project-counts.ts";
import { RankedBars } from "./ranked-bars.tsx";
import "./project-chart.css";

const SHOWN = 10;
const METRIC_LABELS = { mentions: "Mentions", documents: "Documents" };

const chooseProject = (path: string) => chooseBar("project", path);

function showAll() {
  updateAddress((params) => {
    writeView(params, { tab: "charts" });
    LEVEL.write(params, "project");
    TOP.write(params, "all");
  });
}

/** Beside the results: their most frequent projects, or in a library with hardly any the next most useful facet. */
export function SideChart({ search }: { search: AnsweredSearch }) {
  const hasFewMentions = useHasFewMentions();
  if (hasFewMentions === undefined) return null;
  const showsProjects = !hasFewMentions || search.request.choices.project !== undefined;
  return (
    <div className="project-chart">
      {showsProjects ? <TopProjects search={search} /> : <TopOfFacet search={search} />}
      {hasFewMentions && (
        <p className="muted">These documents name few projects of the foundations that are counted.</p>
      )}
      {hasFewMentions ? <FoundationOffers /> : <CountingNotes />}
    </div>
  );
}

function TopOfFacet({ search }: { search: AnsweredSearch }) {
  const facet = mostUsefulFacet(search.facets);
  const bars = useMemo(() => (facet ? facetBars(facet, search.facets[facet], SHOWN) : []), [search, facet]);
  const choose = useCallback((value: string) => facet && chooseBar(facet, value), [facet]);
  if (!facet) return null;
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
  return (
    <>
      <div className="line project-chart-head">
        <h2>{chosen.length === 1 ? `Named with ${spelled(chosen[0])}` : "Projects mentioned"}</h2>
        <Menu
          trigger={<MenuButton aria-label={`Count: ${METRIC_LABELS[metric]}`}>{METRIC_LABELS[metric]}</MenuButton>}
          selectionMode="single"
          selectedKeys={[metric]}
        >
          {METRICS.map((each) => (
            <MenuItem key={each} id={each} onAction={() => setView({ metric: each })}>
              {METRIC_LABELS[each]}
            </MenuItem>
          ))}
        </Menu>
      </div>
      {bars.length === 0 ? (
        <p className="muted">{search.total > 0 ? "These documents mention no project." : "No results to chart."}</p>
      ) : (
        <RankedBars
          name={`Projects by ${metric}`}
          bars={bars}
          unit={UNITS[metric]}
          chosen={chosen}
          onChoose={chooseProject}
        />
      )}
      <Button variant="link" onPress={showAll}>
        {search.projects.size > SHOWN ? `Chart all ${plural(search.projects.size, "project")}` : "All charts"}
      </Button>
    </>
  );
}
