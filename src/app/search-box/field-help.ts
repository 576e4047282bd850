import type { FieldName } from "../../query/tree.ts";

/** The fields that are offered, each with what it holds. */
export const FIELD_HELP: ReadonlyMap<FieldName, string> = new Map([
  ["title", "The document’s title"],
  ["heading", "Section headings"],
  ["body", "Prose, lists and tables"],
  ["code", "Listing and literal blocks"],
  ["link", "Targets of links, images and includes"],
  ["author", "Authors’ names"],
  ["keywords", "Keywords and tags"],
  ["description", "The description attribute"],
  ["path", "Folders and file name"],
  ["project", "Project names"],
  ["comment", "Comments, skipped otherwise"],
  ["lang", "Language of a source block"],
  ["date", "A year, month, day or range"],
  ["includes", "Documents that include a file"],
  ["linksto", "Documents that link to a file"],
]);
