import { client, getLibrary } from "../explorer/use-library.ts";
import { forgetFolder } from "../share/linked-paths.ts";
import { updateAddress } from "../view/address.ts";
import { NO_FILTERS } from "../view/choices.ts";
import { writeView } from "../view/view.ts";

/**
 * Removes a folder from the library, or every folder if `name` is null. The filters and the open file that belonged
 * to it leave the view too, because they would hide the documents that are dropped next.
 */
export async function removeFolder(name: string | null): Promise<void> {
  const folders = getLibrary().folders.map((folder) => folder.name);
  const removed = name === null ? folders : [name];
  await client.command(({ library }) => library.removeFolder(name));
  updateAddress((params) => {
    for (const folder of removed) forgetFolder(params, folder);
    if (removed.length === folders.length) writeView(params, NO_FILTERS);
  }, "replace");
}
