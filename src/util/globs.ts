import picomatch from "picomatch/posix";

/** If negation were allowed, one glob would match all files but those that it names. */
export const GLOB_OPTIONS = { dot: true, nonegate: true };

/**
 * Compiles a glob over paths with forward slashes. Names such as "drafts (old)" and "[2024]" look like patterns, so each
 * run of leading folders is also tried literally.
 */
export function globMatcher(glob: string): (path: string) => boolean {
  const splits = [0, ...Array.from(glob.matchAll(/\/(?=.)/g), ({ index }) => index + 1)].map((start) => ({
    literal: glob.slice(0, start),
    matchesRest: picomatch(glob.slice(start), GLOB_OPTIONS),
  }));
  const asFolder = glob.replace(/\/\*\*$/, "");
  return (path) =>
    path === asFolder ||
    splits.some(({ literal, matchesRest }) => path.startsWith(literal) && matchesRest(path.slice(literal.length)));
}

/** Removes the `./` before a glob and the slash after it, which people type and which paths in a folder do not have. */
export function trimGlob(glob: string): string {
  return glob.normalize().replace(/^(?:\.?\/)+(?=.)|(?<=.)\/+$/g, "");
}
