import { DEFAULT_PROJECT_SETTINGS, type LibraryState } from "../../protocol/types.ts";
import { linkedProjectsParam } from "../view/linked-params.ts";
import { addressOf, isLoopback } from "../view/long-address.ts";
import { toSearch } from "../view/param.ts";
import { FROM, FROM_FILES, listSources, MAX_LINKED_NAMES } from "./needed-sources.ts";

export interface Link {
  readonly href: string;
  /** A sentence or two that tell the sender what the link's reader will need. */
  readonly advice: string;
}

/**
 * Makes a link from an address, which already holds the view and its settings. The link adds the folders and single
 * files that its reader must drop.
 */
export function makeLink(
  address: string,
  { can, folders }: Pick<LibraryState, "can" | "folders">,
  singleFiles: readonly string[] = [],
): Link {
  const url = new URL(address);
  const params = new URLSearchParams(url.search);
  // A link that is passed on before anything was dropped keeps the names that it came with.
  const own =
    folders.length > 0
      ? { folders: folders.map(({ name }) => name).filter(Boolean), files: singleFiles }
      : { folders: FROM.read(params), files: FROM_FILES.read(params) };
  const needed = can.openFromLink ? { folders: [], files: [] } : own;
  FROM.write(params, needed.folders.slice(0, MAX_LINKED_NAMES));
  FROM_FILES.write(params, needed.files.slice(0, MAX_LINKED_NAMES));
  // Every view shows projects. The address leaves the default settings out, but the reader may have changed theirs.
  if (!linkedProjectsParam.read(params)) linkedProjectsParam.write(params, DEFAULT_PROJECT_SETTINGS);

  const reader = can.openFromLink
    ? "It opens this collection, so its reader needs no folder."
    : `It holds no documents, so its reader will need ${listSources(needed) || "the same files"}.`;
  const reach = isLoopback(url.hostname) ? " This address works only on this computer." : "";
  return { href: url.origin + addressOf(url, toSearch(params)), advice: reader + reach };
}
