// Decides what the column beside the results shows. The page needs this for its layout before any chart has loaded.

import type { FacetName } from "../../protocol/types.ts";
import { sum } from "../../util/lists.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { type AnsweredSearch, useOverview } from "../explorer/use-search.ts";
import { useSearchRequestPart } from "../explorer/use-search-request.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { mostUsefulFacet } from "./facet-bars.ts";

const SIDE_FACETS = ["keyword", "folder", "author", "lang"] as const;

/** The facet to chart, or "offers" if the column only offers further foundations to count. */
export type SideChartSubject = FacetName | "offers";

/** Returns null if there is nothing to show for these results, and undefined until that is known. */
export function useSideChartSubject(search: AnsweredSearch | undefined): SideChartSubject | null | undefined {
  const hasFewMentions = useHasFewMentions();
  const facet = search && facetToChart(search, hasFewMentions === true);
  const mayOffer = hasFewMentions === true && facet === null && search?.total !== 0;
  const offered = useOfferedFoundations(mayOffer);
  if (hasFewMentions === undefined) return undefined;
  return mayOffer ? offered && (offered.length > 0 ? "offers" : null) : facet;
}

function facetToChart({ projects, facets, total, request }: AnsweredSearch, hasFewMentions: boolean): FacetName | null {
  const hasProjects = projects.size > 0;
  if (hasProjects && (!hasFewMentions || request.choices.project)) return "project";
  // A value that every result has would narrow nothing.
  const offersChoice = (facet: FacetName) => [...facets[facet].values()].some((count) => count !== total);
  return mostUsefulFacet(facets, SIDE_FACETS.filter(offersChoice)) ?? (hasProjects ? "project" : null);
}

/**
 * Tells whether the library mentions too few projects for a chart of them to be useful. Returns undefined until that is
 * known.
 */
export function useHasFewMentions(): boolean | undefined {
  const overview = useOverview();
  if (!overview) return undefined;
  const documents = sum(Array.from(overview.projects.values(), (count) => count.documents));
  return documents === 0 || (overview.projects.size < 15 && documents * 20 < overview.total);
}

/**
 * Returns the words that often start names in this library and are not yet counted as foundations, or undefined until
 * they are known.
 */
export function useOfferedFoundations(isWanted: boolean): string[] | undefined {
  const { foundations } = useSearchRequestPart("projects");
  const isReady = useLibraryPart((library) => library.phase === "ready");
  const { data } = useSearchCall("likelyFoundations", [], { enabled: isReady && isWanted });
  return data?.filter((word) => !foundations.includes(word.toLowerCase()));
}
