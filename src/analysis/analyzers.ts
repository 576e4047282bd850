import { LruCache } from "../util/lru-cache.ts";
import { cached } from "../util/memoize.ts";
import type { Analyzer, AnalyzerName, ProjectSettings } from "./analyzer.ts";
import { asciidocAnalyzer } from "./asciidoc.ts";
import { createPatternAnalyzer } from "./pattern.ts";
import { projectSettingsKey } from "./project-settings.ts";
import { createProjectAnalyzer } from "./projects.ts";
import { standardAnalyzer } from "./standard.ts";

/** An analyzer as plain data, which can be sent to another worker. */
export interface AnalyzerSpec {
  readonly name: AnalyzerName | "projects";
  readonly projects: ProjectSettings;
}

const configured = new LruCache<string, Analyzer>(16);
const settingsKeys = new WeakMap<ProjectSettings, string>();

export function analyzerFor({ name, projects }: AnalyzerSpec): Analyzer {
  if (name === "asciidoc") return asciidocAnalyzer;
  if (name === "standard") return standardAnalyzer;
  const key = cached(settingsKeys, projects, () => projectSettingsKey(projects));
  const create = name === "pattern" ? createPatternAnalyzer : createProjectAnalyzer;
  return configured.obtain(`${name} ${key}`, () => create(projects));
}

/** Returns the chosen analyzer, followed by those that serve the fields which it lacks. */
export function analyzerChain(name: AnalyzerName, projects: ProjectSettings): AnalyzerSpec[] {
  const names = new Set([name, "asciidoc", "projects"] as const);
  return [...names].map((each) => ({ name: each, projects }));
}
