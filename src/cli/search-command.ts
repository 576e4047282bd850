import { parseQuery } from "../query/parse.ts";
import { describeSynonyms, type FullAnswer, PAGE_SIZE, type Row, type SearchAnswer } from "../search/answer.ts";
import { buildRequest, type SearchParameters, type SearchSettings } from "../search/build-request.ts";
import { jsonAnswer, jsonParts } from "../search/export.ts";
import type { SearchRequest } from "../search/request.ts";
import { plural, quotedList } from "../util/format.ts";
import { LineIndex } from "../util/line-index.ts";
import { groupBy } from "../util/lists.ts";
import type { CommandNamed } from "./arguments.ts";
import { readCollection } from "./collection.ts";
import { CommandError, misuse } from "./command-error.ts";
import type { FolderFiles } from "./folder-files.ts";
import { FolderIndex } from "./folder-index.ts";
import { openFolder, type Surroundings } from "./open-folder.ts";
import { partOfRow, sectionText } from "./section-text.ts";
import { formatTarget } from "./targets.ts";
import { type Output, type Paint, paintLines, paintMarked, printableJson } from "./terminal.ts";

const FULL_ROWS = 3;

export async function search(command: CommandNamed<"search">, surroundings: Surroundings): Promise<Output> {
  const { parameters, json, limit } = command;
  const { files, settings, options } = openFolder(command, surroundings);
  assertSavedSearchesExist(parameters, settings);
  const request = buildRequest(parameters, settings);
  const hasField = ({ choices, excluded }: Pick<SearchRequest, "choices" | "excluded">) =>
    choices.field ?? excluded?.field;
  const filterNotes =
    hasField(parameters) && !hasField(request)
      ? ["Exact text has no fields, so the filter on a field is not applied."]
      : [];
  if (command.full && request.text) throw misuse("--full prints sections, and --mode text finds lines.");
  const collection = command.full ? await readCollection(files, options) : undefined;
  const searcher = (await new FolderIndex(files, options).open(collection)).searcher();
  const { paint } = surroundings;

  if (!collection && (json || request.text)) {
    const answer = await searcher.fullAnswer(request);
    refuseIfNotRun(request, answer);
    const firstOf = <Item>(items: readonly Item[]) => items.slice(0, limit ?? undefined);
    const pieces = json
      ? Array.from(jsonParts(request.query, { ...answer, rows: firstOf(answer.rows) }), printableJson)
      : firstOf(await matchingLines(answer, files, paint));
    return { status: answer.total > 0 ? 0 : 1, pieces, notes: [...filterNotes, ...queryNotes(answer)] };
  }

  const answer = await searcher.search(request);
  refuseIfNotRun(request, answer);
  const status = answer.total > 0 ? 0 : 1;
  if (collection) {
    const { rows } = await searcher.rows(request, 0, limit ?? FULL_ROWS);
    const texts = await Promise.all(rows.map((row) => sectionText(partOfRow(collection.context, row), files)));
    const answers = rows.map((row, at) => ({ ...jsonAnswer(row), text: texts[at] }));
    const pieces = json
      ? [printableJson(`${JSON.stringify({ query: request.query, total: answer.total, answers })}\n`)]
      : rows.map((row, at) => `${printRow({ ...row, snippet: null }, files, paint)}${paintLines(paint, texts[at])}\n`);
    return { status, pieces, notes: [...queryNotes(answer), summaryOf(answer, rows)] };
  }
  const { rows } = limit === null || limit === PAGE_SIZE ? answer : await searcher.rows(request, 0, limit);
  const pieces = rows.map((row) => printRow(row, files, paint));
  return { status, pieces, notes: [...filterNotes, ...queryNotes(answer), summaryOf(answer, rows)] };
}

/** A query that cannot run is an error, and must not look like one without hits. */
export function refuseIfNotRun({ query, text }: SearchRequest, { problems }: Pick<SearchAnswer, "problems">): void {
  if (problems.length > 0 && (text || parseQuery(query).query === null)) throw new CommandError(problems[0].message);
}

export function assertSavedSearchesExist({ choices, excluded }: SearchParameters, settings: SearchSettings): void {
  for (const name of [...(choices.set ?? []), ...(excluded.set ?? [])])
    if (!settings.savedSearches.some((saved) => saved.name === name))
      throw new CommandError(`No saved search is named "${name}". Give the file that has it with --settings.`);
}

function printRow(row: Row, files: FolderFiles, paint: Paint): string {
  const { path, id, line, trail, title, snippet, missing } = row;
  const place = paint(`${files.pathFromHere(path)}:${snippet?.line ?? line}:`, "path");
  const lines = [
    `${place} ${paint(trail.map((step) => `${step} › `).join(""), "faint")}${paintMarked(paint, title, "title")}`,
    snippet && `  ${snippet.cutBefore ? "…" : ""}${paintMarked(paint, snippet)}${snippet.cutAfter ? "…" : ""}`,
    missing.length > 0 && `  ${paint(`Without ${quotedList(missing)}`, "faint")}`,
    `  ${paint(formatTarget(path, id), "faint")}`,
  ];
  return `${lines.filter(Boolean).join("\n")}\n\n`;
}

/** Formats the matching lines as grep does: each line once and whole, with the column of its first match. */
async function matchingLines({ hits }: FullAnswer, files: FolderFiles, paint: Paint): Promise<string[]> {
  const printed: string[] = [];
  for (const { path, matches } of hits) {
    const lines = new LineIndex(await files.text(path));
    for (const inLine of groupBy(matches, ({ line }) => String(line))) {
      const [{ line, column }] = inLine;
      const from = lines.startOf(line);
      const text = lines.textOf(line).replace(/\r$/, "");
      const marks = inLine.map(({ start, end }) => ({ start: start - from, end: end - from }));
      printed.push(
        `${paint(files.pathFromHere(path), "path")}:${line}:${column}:${paintMarked(paint, { text, marks })}\n`,
      );
    }
  }
  return printed;
}

export function queryNotes({ problems, smartParse }: Pick<SearchAnswer, "problems" | "smartParse">): string[] {
  return [
    ...problems.map(({ start, message }) => `In the query, at character ${start + 1}: ${message}`),
    ...(smartParse?.corrected ?? []).map(({ typed, read }) => `“${typed}” was read as “${read}”.`),
    ...(smartParse?.synonyms ?? []).map(describeSynonyms),
  ];
}

export function summaryOf({ total, didYouMean, smartParse }: SearchAnswer, rows: readonly Row[]): string {
  if (total > 0) return `${plural(total, "document matches", "documents match")}.`;
  const meant = didYouMean ?? smartParse?.offered;
  return `No document ${rows.length > 0 ? "has all the words" : "matches"}.${meant ? ` Did you mean: ${meant}` : ""}`;
}
