// The options of `search`, which are the parameters of the page's URL.

import { ANALYZER_NAMES } from "../analysis/analyzer.ts";
import { MODES, NO_PARAMETERS, type SearchParameters } from "../search/build-request.ts";
import { FACET_NAMES, type FacetName, SORT_ORDERS } from "../search/request.ts";
import { misuse } from "./command-error.ts";

export const SEARCH_OPTIONS = {
  mode: { type: "string" },
  analyzer: { type: "string" },
  filter: { type: "string", multiple: true },
  sort: { type: "string" },
  case: { type: "boolean" },
  word: { type: "boolean" },
  regex: { type: "boolean" },
  limit: { type: "string", short: "n" },
} as const;

type Values = Partial<Record<"mode" | "analyzer" | "sort", string> & Record<"case" | "word" | "regex", boolean>> & {
  readonly filter?: readonly string[];
};

export function readSearchParameters(query: string, values: Values): SearchParameters {
  const forText = (["case", "word", "regex"] as const).find((option) => values[option]);
  const mode = oneOf("--mode", values.mode ?? (forText ? "text" : "smart"), MODES);
  if (forText && mode !== "text") throw misuse(`--${forText} belongs to --mode text.`);
  const choices: Partial<Record<FacetName, string[]>> = {};
  const excluded: typeof choices = {};
  for (const filter of values.filter ?? []) {
    const [, not, name, value] = /^(not-)?([^=]*)=(.+)$/s.exec(filter) ?? [];
    if (value === undefined) throw misuse(`--filter takes facet=value, not "${filter}".`);
    const [chosen, facet] = [not ? excluded : choices, oneOf("--filter", name, FACET_NAMES)];
    chosen[facet] = [...(chosen[facet] ?? []), value];
  }
  return {
    ...NO_PARAMETERS,
    query,
    mode,
    textOptions: { matchCase: values.case ?? false, wholeWord: values.word ?? false, regex: values.regex ?? false },
    choices,
    excluded,
    analyzer: oneOf("--analyzer", values.analyzer ?? NO_PARAMETERS.analyzer, ANALYZER_NAMES),
    sort: oneOf("--sort", values.sort ?? NO_PARAMETERS.sort, SORT_ORDERS),
  };
}

export function oneOf<Name extends string>(option: string, text: string, names: readonly Name[]): Name {
  const name = names.find((each) => each === text);
  if (name !== undefined) return name;
  throw misuse(`${option} takes ${names.slice(0, -1).join(", ")} or ${names.at(-1)}, not "${text}".`);
}
