// Scores the command's answers to judged queries. docs/performance.md gives the format of their file.
import { spawnSync } from "node:child_process";
import fs from "node:fs";

const CUTOFF = 10;

export function readJudged(file) {
  return fs
    .readFileSync(file, "utf8")
    .split("\n")
    .flatMap((line, at) => {
      if (line.trim() === "") return [];
      try {
        const judged = JSON.parse(line);
        if (typeof judged.query !== "string" || !Object.values(judged.gains ?? {}).some((gain) => gain > 0))
          throw new Error('it needs a "query", and "gains" with a path');
        return judged;
      } catch (error) {
        throw new Error(`${file}:${at + 1}: ${error.message}.`);
      }
    });
}

export function answersTo(query, command, folder, env) {
  const options = { env, encoding: "utf8", maxBuffer: 2 ** 30 };
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [command, "search", "--json", "--", folder, query],
    options,
  );
  if (status !== 0 && status !== 1) throw new Error(`“${query}” failed: ${stderr}`);
  return JSON.parse(stdout).answers.map(({ path, line }) => ({ path: path.slice(path.indexOf("/") + 1), line }));
}

function reciprocalRank(list, isRight) {
  const at = list.slice(0, CUTOFF).findIndex(isRight);
  return at < 0 ? 0 : 1 / (at + 1);
}

const discounted = (gains) => gains.slice(0, CUTOFF).reduce((sum, gain, at) => sum + gain / Math.log2(at + 2), 0);

/** `section` is null for a query whose sections are not judged. */
export function scoresOf({ gains, sections }, rows) {
  const got = [...new Set(rows.map(({ path }) => path))].map((path) => (Object.hasOwn(gains, path) ? gains[path] : 0));
  const isRight = (row) =>
    sections.some(({ path, from, to }) => row.path === path && row.line >= from && row.line <= to);
  return {
    section: sections ? reciprocalRank(rows, isRight) : null,
    file: reciprocalRank(got, (gain) => gain > 0),
    nDCG: discounted(got) / discounted(Object.values(gains).sort((a, b) => b - a)),
  };
}
