import picomatch from "picomatch/posix";
import { GLOB_OPTIONS, globMatcher, trimGlob } from "../util/globs.ts";
import { foldersFrom } from "./paths.ts";
import { DEFAULT_LEVELS, type FoundProblem, type Level, type Problem, type RatedProblem } from "./problem.ts";

/** The part of a project file's `check` key that decides which problems are reported. */
export interface ProblemSettings {
  readonly levels?: Partial<Record<Problem["kind"], Level>>;
  readonly ignore?: readonly { readonly kind?: string; readonly path?: string; readonly target?: string }[];
}

/** Gives each problem its level. */
export class ProblemRules {
  private readonly ignores: readonly ((problem: FoundProblem) => boolean)[];

  constructor(private readonly settings: ProblemSettings = {}) {
    this.ignores = (settings.ignore ?? []).map(({ kind, path, target }) => {
      const [hasPath, hasTarget] = [path && pathMatcher(path), target && targetMatcher(target)];
      return (problem) =>
        (!kind || kind === problem.kind) &&
        (!hasTarget || hasTarget(problem.target)) &&
        (!hasPath || hasPath(problem.path));
    });
  }

  levelOf(kind: Problem["kind"]): Level {
    return this.settings.levels?.[kind] ?? DEFAULT_LEVELS[kind];
  }

  isIgnored(problem: FoundProblem): boolean {
    return this.ignores.some((matches) => matches(problem));
  }

  /** Returns a problem with its level and its suggestion, or null if it is ignored or its kind is off. */
  rate(found: FoundProblem): RatedProblem | null {
    const level = this.levelOf(found.kind);
    if (level === "off" || this.isIgnored(found)) return null;
    const { path, line, column, kind, target, message, missing, missingFolder, tag } = found;
    const suggestion = found.suggest?.() ?? null;
    return { path, line, column, kind, target, message, missing, missingFolder, tag, level, suggestion };
  }
}

/** The glob starts within the dropped folder. If it matches a folder, it matches all that is in it. */
function pathMatcher(glob: string): (path: string) => boolean {
  const matches = globMatcher(trimGlob(glob));
  return (path) => [...foldersFrom(path.slice(path.indexOf("/") + 1).normalize())].some(matches);
}

/** A target need not be a path, so `*` matches any characters in it, including slashes and `..`. */
function targetMatcher(glob: string): (target: string) => boolean {
  const flatten = (text: string) => text.replaceAll("/", "\u2215");
  const matches = picomatch(flatten(glob), GLOB_OPTIONS);
  return (target) => target === glob || matches(flatten(target));
}
