import { readSearchesFile } from "../../protocol/types.ts";
import { errorMessage, formatNumber, plural } from "../../util/format.ts";
import { addSearches } from "./change-searches.ts";

export interface ImportResult {
  readonly tone: "success" | "warning" | "danger";
  readonly text: string;
}

const MAX_MEGABYTES = 16;
const PROBLEMS_SHOWN = 3;

/** Adds the searches in a file to the stored ones, and returns a message about the result. It never rejects. */
export async function importSearches(file: File): Promise<ImportResult> {
  try {
    if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It is larger than ${MAX_MEGABYTES} MB.`);
    const { searches, problems } = await readSearchesFile(await file.text());
    const { added, renamed } = await addSearches(searches);
    const known = searches.length - added;
    const unlisted = problems.length - PROBLEMS_SHOWN;
    const sentences = [
      `Imported ${plural(added, "saved search", "saved searches")} from ${file.name}.`,
      renamed > 0 && `${formatNumber(renamed)} got a number, as the name was taken.`,
      known > 0 && `${plural(known, "was", "were")} here already.`,
      ...problems.slice(0, PROBLEMS_SHOWN),
      unlisted > 0 && `${plural(unlisted, "more entry was", "more entries were")} left out.`,
    ];
    return { tone: problems.length > 0 ? "warning" : "success", text: sentences.filter(Boolean).join(" ") };
  } catch (error) {
    return { tone: "danger", text: `${file.name} was not imported. ${errorMessage(error)}` };
  }
}
