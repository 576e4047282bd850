import { memo, useMemo } from "react";
import { isNameAlone, projectsInChoice } from "../../protocol/types.ts";
import { formatNumber } from "../../util/format.ts";
import { AttributesButton } from "../attributes/attributes-button.tsx";
import { flattenContents, isBlog, useContents } from "../contents/use-guides.ts";
import { type AnsweredSearch, useOverview } from "../explorer/use-search.ts";
import { ProjectSettingsButton } from "../project-settings/project-settings-button.tsx";
import { listFilters } from "../view/choices.ts";
import { useViewPart } from "../view/use-view.ts";
import { FacetSection, type FacetSectionProps } from "./facet-section.tsx";
import "./facets.css";

const NONE: readonly string[] = [];

/** A choice that requires several projects, or only a family's own name, has a chip but no row in the tree. */
const isInProjectTree = (choice: string) => projectsInChoice(choice).length === 1 && !isNameAlone(choice);

interface FacetOfSearchProps extends Pick<FacetSectionProps, "facet" | "isMain" | "order" | "actions" | "children"> {
  search: AnsweredSearch;
  /** A facet that cannot narrow the results is hidden, unless this is set. */
  always?: boolean;
}

function Facet({ facet, search, always, ...section }: FacetOfSearchProps) {
  const asked = useViewPart("choices")[facet] ?? NONE;
  // The URL may name a saved search that does not exist. The search ignores it, and so does this list.
  const chosen =
    facet === "set" ? asked.filter((name) => search.request.savedSearches.some((set) => set.name === name)) : asked;
  const excluded = useViewPart("excluded")[facet] ?? NONE;
  const counts = search.facets[facet];
  // A value that every result has narrows nothing. Projects and problems are shown even so, because their names are
  // informative.
  const offersChoice = [...counts.values()].some(
    (count) => count < search.total || facet === "project" || facet === "problem",
  );
  const hasChoice = chosen.length + excluded.length > 0;
  if (!always && !offersChoice && !hasChoice) return null;
  const listed = facet === "project" ? chosen.filter(isInProjectTree) : chosen;
  const values = { facet, counts, chosen: listed, excluded, query: search.request.query };
  return <FacetSection {...section} {...values} hasChoice={hasChoice} />;
}

function MatchedIn({ search }: { search: AnsweredSearch }) {
  const nowhere = search.reachableFields.filter((field) => !search.facets.field.get(field));
  const labels = [...search.labels].sort(([, a], [, b]) => b - a);
  return (
    <Facet facet="field" search={search} isMain always={nowhere.length + labels.length > 0 && search.total > 0}>
      {nowhere.length > 0 && <p className="facet-note">Nowhere in {nowhere.join(", ")}</p>}
      {labels.length > 0 && (
        <ul className="facet-labels" aria-label="Labels">
          {labels.map(([label, count]) => (
            <li key={label} className="tag tag-label">
              <span className="truncate">{label}</span> <b>{formatNumber(count)}</b>
            </li>
          ))}
        </ul>
      )}
    </Facet>
  );
}

function ContentsFacet({ search }: { search: AnsweredSearch }) {
  const contents = useContents();
  const order = useMemo(() => {
    const places = flattenContents(contents ?? []).map(({ value }, at) => [value, at] as const);
    // A value that the contents list several times keeps its first place.
    return new Map(places.reverse());
  }, [contents]);
  return contents && <Facet facet="contents" search={search} order={order} isMain always />;
}

export const Facets = memo(function Facets({ search }: { search: AnsweredSearch }) {
  const overview = useOverview();
  const hasContents =
    search.facets.contents.size > 0 || listFilters(search.request).some(({ facet }) => facet === "contents");
  const isDated = overview !== undefined && isBlog(overview);
  const checks = useViewPart("tab") === "problems";
  const problems = <Facet facet="problem" search={search} isMain={checks} actions={<AttributesButton />} />;
  return (
    <div className="facets">
      {checks && problems}
      {hasContents && <ContentsFacet search={search} />}
      <Facet facet="project" search={search} isMain actions={<ProjectSettingsButton />} />
      {!search.request.text && !search.smartParse?.text && <MatchedIn search={search} />}
      <Facet facet="set" search={search} isMain />
      <Facet facet="date" search={search} isMain={isDated} />
      <Facet facet="folder" search={search} isMain={overview && !isDated && !hasContents} />
      <Facet facet="version" search={search} />
      <Facet facet="keyword" search={search} />
      <Facet facet="lang" search={search} />
      <Facet facet="author" search={search} />
      {!checks && problems}
    </div>
  );
});
