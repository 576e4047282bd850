import { ExternalLink } from "lucide-react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { shownSite } from "../library/library-address.ts";
import "./published.css";

/** Leads to the section of the publisher's own page in which a line of a document stands. */
export function RealPageLink({ path, line }: { path: string; line: number }) {
  const base = useLibraryPart((library) => shownSite(library)?.baseUrl);
  return base === undefined ? null : <LinkUnder base={base} path={path} line={line} />;
}

function LinkUnder({ base, path, line }: { base: string; path: string; line: number }) {
  const { data: address } = useWorkerQuery(
    ["realPage", path, line],
    (client) => client.read("realPage", [path, line]),
    { keepPrevious: false },
  );
  return address ? (
    <a className="real-page" href={base.replace(/\/?$/, "/") + address}>
      Open the page
      <ExternalLink aria-hidden />
    </a>
  ) : null;
}
