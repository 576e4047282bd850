import { Button } from "../ui/button.tsx";
import { SITE, showSiteLibrary } from "./library-address.ts";

/** Leads from the visitor's own library back to the page's site. It renders nothing if the page has none. */
export function SiteButton() {
  const name = SITE?.title ?? (SITE?.kind === "served" ? "the served folder" : "this site’s collection");
  return SITE && <Button onPress={showSiteLibrary}>Go to {name}</Button>;
}
