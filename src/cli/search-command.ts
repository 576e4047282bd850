import { parseQuery } from "../query/parse.ts";
import type { FullAnswer, Range, Row, SearchAnswer } from "../search/answer.ts";
import { describeSynonyms, PAGE_SIZE } from "../search/answer.ts";
import { buildRequest } from "../search/build-request.ts";
import { jsonParts } from "../search/export.ts";
import type { SearchRequest } from "../search/request.ts";
import { plural, quotedList } from "../util/format.ts";
import { LineIndex } from "../util/line-index.ts";
import { groupBy } from "../util/lists.ts";
import type { CommandNamed } from "./arguments.ts";
import { CommandError } from "./command-error.ts";
import type { FolderFiles } from "./folder-files.ts";
import { FolderIndex } from "./folder-index.ts";
import type { Surroundings } from "./open-folder.ts";
import { openFolder } from "./open-folder.ts";
import type { Output, Paint } from "./terminal.ts";
import { paintMarked, printableJson } from "./terminal.ts";

export async function search(command: CommandNamed<"search">, surroundings: Surroundings): Promise<Output> {
  const { parameters, json, limit } = command;
  const { files, settings, options } = openFolder(command, surroundings);
  for (const name of [...(parameters.choices.set ?? []), ...(parameters.excluded.set ?? [])])
    if (!settings.savedSearches.some((saved) => saved.name === name))
      throw new CommandError(`No saved search is named "${name}". Give the file that has it with --settings.`);
  const request = buildRequest(parameters, settings);
  const hasField = ({ choices, excluded }: Pick<SearchRequest, "choices" | "excluded">) =>
    choices.field ?? excluded?.field;
  const filterNotes =
    hasField(parameters) && !hasField(request)
      ? ["Exact text has no fields, so the filter on a field is not applied."]
      : [];
  const searcher = (await new FolderIndex(files, options).open()).searcher();
  const { paint } = surroundings;

  if (json || request.text) {
    const answer = await searcher.fullAnswer(request);
    const pieces = json
      ? Array.from(jsonParts(request.query, answer), printableJson)
      : (await matchingLines(answer, files, paint)).slice(0, limit ?? undefined);
    refuseIfNotRun(request, answer);
    return { status: answer.total > 0 ? 0 : 1, pieces, notes: [...filterNotes, ...queryNotes(answer)] };
  }
  const answer = await searcher.search(request);
  refuseIfNotRun(request, answer);
  const { rows } = limit === null || limit === PAGE_SIZE ? answer : await searcher.rows(request, 0, limit);
  return {
    status: answer.total > 0 ? 0 : 1,
    pieces: rows.map((row) => printRow(row, files, paint)),
    notes: [...filterNotes, ...queryNotes(answer), summaryOf(answer, rows)],
  };
}

/** A query that cannot run is an error, and must not look like one without hits. */
function refuseIfNotRun({ query, text }: SearchRequest, { problems }: Pick<SearchAnswer, "problems">): void {
  if (problems.length > 0 && (text || parseQuery(query).query === null)) throw new CommandError(problems[0].message);
}

function printRow(row: Row, files: FolderFiles, paint: Paint): string {
  const { path, line, trail, title, snippet, missing } = row;
  const place = paint(`${files.pathFromHere(path)}:${snippet?.line ?? line}:`, "path");
  const lines = [
    `${place} ${paint(trail.map((step) => `${step} › `).join(""), "faint")}${paintMarked(paint, title, "title")}`,
    snippet && `  ${snippet.cutBefore ? "…" : ""}${paintMarked(paint, snippet)}${snippet.cutAfter ? "…" : ""}`,
    missing.length > 0 && `  ${paint(`Without ${quotedList(missing)}`, "faint")}`,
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
      const text = lines.text.slice(from, lines.endOf(line)).replace(/\r$/, "");
      const marks = inLine.map(({ start, end }): Range => ({ start: start - from, end: end - from }));
      printed.push(
        `${paint(files.pathFromHere(path), "path")}:${line}:${column}:${paintMarked(paint, { text, marks })}\n`,
      );
    }
  }
  return printed;
}

function queryNotes({ problems, parsedPlain }: Pick<SearchAnswer, "problems" | "parsedPlain">): string[] {
  return [
    ...problems.map(({ start, message }) => `In the query, at character ${start + 1}: ${message}`),
    ...(parsedPlain?.corrected ?? []).map(({ typed, read }) => `“${typed}” was read as “${read}”.`),
    ...(parsedPlain?.synonyms ?? []).map(describeSynonyms),
  ];
}

function summaryOf({ total, didYouMean, parsedPlain }: SearchAnswer, rows: readonly Row[]): string {
  if (total > 0) return `${plural(total, "document matches", "documents match")}.`;
  const meant = didYouMean ?? parsedPlain?.offered;
  return `No document ${rows.length > 0 ? "has all the words" : "matches"}.${meant ? ` Did you mean: ${meant}` : ""}`;
}
