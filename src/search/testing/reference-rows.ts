// Computes the result list of a plain query naively, from the scores of all sections of all documents.

import { groupBy } from "../../util/lists.ts";
import { BEST_ROWS } from "../answer.ts";
import { placeOf, VERSIONS } from "./manuals.ts";
import { evaluate } from "./reference.ts";
import { byScore, referenceScorer } from "./reference-score.ts";

/** Returns the expected rows for the documents of a generated manual. */
export function referenceRows(words, library, preferredVersion) {
  const sectionsOf = referenceScorer(words, library);
  const matching = library
    .map((document) => ({
      document,
      path: document.path,
      ...placeOf(document.path),
      missing: words.filter((text) => !evaluate({ kind: "word", text }, document)),
    }))
    .filter(({ missing }) => missing.length < words.length);

  const age = ({ version }) => (version === preferredVersion ? -1 : VERSIONS.indexOf(version));
  const rowsByPage = groupBy(matching, ({ file, path }) => file ?? path).map((versions) => {
    const fewest = Math.min(...versions.map(({ missing }) => missing.length));
    const [{ document, path, missing }, ...others] = versions
      .filter((each) => each.missing.length === fewest)
      .sort((a, b) => age(a) - age(b));
    return sectionsOf(document).map(({ section, score }) => ({
      path,
      section,
      line: document.headingLines.get(section) ?? 1,
      score,
      missing,
      versions: others.map(({ version, path }) => ({ name: version, path })),
    }));
  });

  const best = rowsByPage.flat().sort(byScore).slice(0, BEST_ROWS);
  const unlisted = rowsByPage.map(([first]) => first).filter((row) => row.missing.length === 0 && !best.includes(row));
  return [...best, ...unlisted.sort(byScore)];
}
