import picomatch from "picomatch/posix";
import { folderOf } from "../asciidoc/files.ts";
import { GLOB_OPTIONS, globMatcher, trimGlob } from "../util/globs.ts";

interface Glob {
  readonly asGiven: string;
  /** The folders before its first wildcard. */
  readonly base: string;
  readonly matches: (name: string) => boolean;
}

/** The globs of `exclude` and `--exclude`, over paths within the folder. A glob that matches a folder excludes all that is in it. */
export class Exclusions {
  private readonly globs: readonly Glob[];
  private readonly unmatched: Set<Glob>;

  constructor(globs: readonly string[]) {
    this.globs = globs.map(compile);
    this.unmatched = new Set(this.globs);
  }

  has(name: string): boolean {
    if (this.globs.length === 0) return false;
    // macOS can store accents apart from their letters, and a keyboard types them together.
    for (let place = name.normalize(); place !== ""; place = folderOf(place)) {
      const matching = this.globs.filter(({ matches }) => matches(place));
      if (matching.length === 0) continue;
      // An excluded folder is not entered, so a glob for something in it has no chance to match.
      for (const glob of this.unmatched)
        if (matching.includes(glob) || `${glob.base}/`.startsWith(`${place}/`)) this.unmatched.delete(glob);
      return true;
    }
    return false;
  }

  /** The globs that have matched none of the names asked about. */
  unmatchedGlobs(): string[] {
    return Array.from(this.unmatched, ({ asGiven }) => asGiven);
  }
}

function compile(asGiven: string): Glob {
  const glob = trimGlob(asGiven);
  return { asGiven, base: picomatch.scan(glob, GLOB_OPTIONS).base, matches: globMatcher(glob) };
}
