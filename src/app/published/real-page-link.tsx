import { ExternalLink } from "lucide-react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { shownSite } from "../library/library-address.ts";
import "./published.css";

/** Links to the publisher's own page, if the built site has a base URL. `address` is relative to that URL. */
export function RealPageLink({ address }: { address: string | null | undefined }) {
  const base = useLibraryPart((library) => shownSite(library)?.baseUrl);
  if (base === undefined || typeof address !== "string") return null;
  return (
    <a className="real-page" href={base.replace(/\/?$/, "/") + address}>
      Open the page
      <ExternalLink aria-hidden />
    </a>
  );
}
