import { ExternalLink } from "lucide-react";
import { addressOfSection, appearanceShowing, sectionAtLine } from "../../protocol/types.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { shownSite } from "../library/library-address.ts";
import { useResolved } from "../reader/use-resolved.ts";
import { useViewPart } from "../view/use-view.ts";
import "./published.css";

/** Leads to the section of the publisher's own page in which a line of a document stands. */
export function RealPageLink({ path, line }: { path: string; line: number }) {
  const base = useLibraryPart((library) => shownSite(library)?.baseUrl);
  return base === undefined ? null : <LinkUnder base={base} path={path} line={line} />;
}

function LinkUnder({ base, path, line }: { base: string; path: string; line: number }) {
  const all = useResolved(path).data?.appearances ?? [];
  const page = useViewPart("page");
  const appearance = appearanceShowing(
    all.some((each) => each.page === page) ? all.filter((each) => each.page === page) : all,
    line,
  );
  const address = appearance && addressOfSection(appearance, sectionAtLine(appearance, line));
  return typeof address === "string" ? (
    <a className="real-page" href={base.replace(/\/?$/, "/") + address}>
      Open the page
      <ExternalLink aria-hidden />
    </a>
  ) : null;
}
