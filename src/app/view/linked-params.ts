// The saved searches and project settings that a link carries, so that its reader gets the same view.

import { difference } from "es-toolkit";
import type { Attributes } from "../../protocol/types.ts";
import {
  ANALYZER_NAMES,
  DEFAULT_PROJECT_SETTINGS,
  type ProjectSettings,
  parseAttribute,
  type SavedSearch,
  searchOptions,
} from "../../protocol/types.ts";
import { attempt } from "../../util/attempt.ts";
import { listParam, type Param } from "./param.ts";

const definitions = listParam("saved");

function parseDefinition(text: string): SavedSearch[] {
  const parts: unknown = attempt(() => JSON.parse(text));
  if (!Array.isArray(parts)) return [];
  const [name, query, analyzerName = "asciidoc", options]: unknown[] = parts;
  const analyzer = ANALYZER_NAMES.find((known) => known === analyzerName);
  return name && typeof name === "string" && typeof query === "string" && analyzer
    ? [{ name, query, analyzer, ...searchOptions(options) }]
    : [];
}

/** `saved=["name","query"]`, then the analyzer and an object with the mode and filters, as far as they are needed. */
export const linkedSearchesParam: Param<readonly SavedSearch[]> = {
  read(params) {
    const searches = definitions.read(params).flatMap(parseDefinition);
    return [...new Map(searches.map((search) => [search.name, search])).values()];
  },
  write(params, searches) {
    const texts = searches.map(({ name, query, analyzer, ...others }) => {
      const options = searchOptions(others);
      const rest = Object.keys(options).length > 0 ? [analyzer, options] : analyzer === "asciidoc" ? [] : [analyzer];
      return JSON.stringify([name, query, ...rest]);
    });
    definitions.write(params, texts);
  },
};

const WORD_LISTS = [
  { list: "foundations", added: listParam("foundation"), removed: listParam("no-foundation") },
  { list: "families", added: listParam("family"), removed: listParam("no-family") },
  { list: "exclusions", added: listParam("exclude"), removed: listParam("no-exclude") },
] as const;

function normalized(words: readonly string[]): string[] {
  return words.map((word) => word.trim().toLowerCase()).filter(Boolean);
}

/** Differences from the default settings. `projects=default` asks for the defaults over the visitor's own. */
export const linkedProjectsParam: Param<ProjectSettings | null> = {
  read(params) {
    const settings = { ...DEFAULT_PROJECT_SETTINGS };
    let linked = params.get("projects") === "default";
    for (const { list, added, removed } of WORD_LISTS) {
      const [more, fewer] = [normalized(added.read(params)), normalized(removed.read(params))];
      linked ||= more.length + fewer.length > 0;
      settings[list] = [...new Set([...difference(settings[list], fewer), ...more])];
    }
    return linked ? settings : null;
  },
  write(params, settings) {
    let differences = 0;
    for (const { list, added, removed } of WORD_LISTS) {
      const defaults = DEFAULT_PROJECT_SETTINGS[list];
      const words = settings?.[list] ?? defaults;
      const [more, fewer] = [difference(words, defaults), difference(defaults, words)];
      added.write(params, more);
      removed.write(params, fewer);
      differences += more.length + fewer.length;
    }
    if (settings && differences === 0) params.set("projects", "default");
    else params.delete("projects");
  },
};

const attributeEntries = listParam("attr");

/** `attr=name=value`, as after `asciidoctor -a`. */
export const linkedAttributesParam: Param<Attributes | null> = {
  read(params) {
    const entries = attributeEntries
      .read(params)
      .map(parseAttribute)
      .filter((entry) => entry !== null);
    return entries.length > 0 ? Object.fromEntries(entries) : null;
  },
  write(params, attributes) {
    const entries = Object.entries(attributes ?? {}).map((entry) => entry.join("="));
    attributeEntries.write(params, entries);
  },
};
