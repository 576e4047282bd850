import { useLibraryPart } from "../explorer/use-library.ts";
import { shownSite } from "../library/library-address.ts";
import { listFilters } from "../view/choices.ts";
import { useViewValue } from "../view/use-view.ts";
import "./published.css";

/** Shows the site's description until the visitor searches or filters. */
export function SiteDescription() {
  const description = useLibraryPart((library) => shownSite(library)?.description);
  const isAtStart = useViewValue(
    (view) => view.query === "" && view.tab === "results" && listFilters(view).length === 0,
  );
  return isAtStart && description && <p className="site-description">{description}</p>;
}
