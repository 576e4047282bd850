import type { Attributes, Choices, SearchParameters, TextOptions } from "../../protocol/types.ts";
import {
  ANALYZER_NAMES,
  FACET_NAMES,
  type FacetName,
  MODES,
  PROBLEM_KINDS,
  SORT_ORDERS,
} from "../../protocol/types.ts";
import { FIELD_NAMES } from "../../query/tree.ts";
import { linkedAttributesParam, linkedProjectsParam, linkedSearchesParam } from "./linked-params.ts";
import {
  integerParam,
  listParam,
  numberParam,
  optionalOptionParam,
  optionalTextParam,
  optionParam,
  type Param,
  switchParam,
  textParam,
} from "./param.ts";

export const TABS = ["results", "charts", "terms", "problems"] as const;
export type Tab = (typeof TABS)[number];

export const PANES = ["document", "source", "references"] as const;
export type Pane = (typeof PANES)[number];

const METRICS = ["mentions", "documents"] as const;
export type Metric = (typeof METRICS)[number];

/** The state of the page, as the URL describes it. A feature may keep further parameters of its own with `useParam`. */
export interface View extends SearchParameters {
  readonly tab: Tab;
  readonly metric: Metric;
  /** `doc` is the path that is open in the reader, and `at` is the source offset of the match to open it at. */
  readonly doc: string | null;
  readonly at: number | null;
  /**
   * The number of matches to advance from the one at `at`. A match in an included file has no offset, and is named this
   * way.
   */
  readonly step: number | null;
  /** The page that an included document is shown within. */
  readonly page: string | null;
  /** The id of a section, where the reader stands in place of a match. */
  readonly anchor: string | null;
  /** The line that the source is opened at. */
  readonly line: number | null;
  readonly pane: Pane;
  /** Whether the reader shows the text of every `ifdef`. */
  readonly conditional: "off" | "on";
  /** The address of a hosted zip, or "own" for the visitor's library on a page that has a site. */
  readonly library: string | null;
  /** The attributes in the URL, which override the visitor's stored ones. */
  readonly linkedAttributes: Attributes | null;
}

const DATE_VALUE = /^\d{4}(?:\/(?:0[1-9]|1[0-2]))?$/;

function isValidValue(facet: FacetName, value: string): boolean {
  if (facet === "date") return DATE_VALUE.test(value);
  if (facet === "problem") return PROBLEM_KINDS.some((kind) => kind === value);
  return facet !== "field" || FIELD_NAMES.some((name) => name === value);
}

function choicesParam(prefix: "" | "not-"): Param<Choices> {
  return {
    read(params) {
      const choices: Partial<Record<FacetName, readonly string[]>> = {};
      for (const facet of FACET_NAMES) {
        const valid = listParam(prefix + facet)
          .read(params)
          .filter((value) => isValidValue(facet, value));
        if (valid.length > 0) choices[facet] = valid;
      }
      return choices;
    },
    write(params, choices) {
      for (const facet of FACET_NAMES) listParam(prefix + facet).write(params, choices[facet] ?? []);
    },
  };
}

const [MATCH_CASE, WHOLE_WORD, REGEX] = ["case", "word", "regex"].map(switchParam);

const textOptionsParam: Param<TextOptions> = {
  read: (params) => ({
    matchCase: MATCH_CASE.read(params),
    wholeWord: WHOLE_WORD.read(params),
    regex: REGEX.read(params),
  }),
  write(params, { matchCase, wholeWord, regex }) {
    MATCH_CASE.write(params, matchCase);
    WHOLE_WORD.write(params, wholeWord);
    REGEX.write(params, regex);
  },
};

const PARAMS: { readonly [Key in keyof View]: Param<View[Key]> } = {
  query: textParam("q"),
  mode: optionalOptionParam("mode", MODES),
  prefix: switchParam("prefix"),
  textOptions: textOptionsParam,
  choices: choicesParam(""),
  excluded: choicesParam("not-"),
  analyzer: optionParam("analyzer", ANALYZER_NAMES),
  sort: optionParam("sort", SORT_ORDERS),
  tab: optionParam("view", TABS),
  metric: optionParam("metric", METRICS),
  shortNames: switchParam("short"),
  doc: optionalTextParam("doc"),
  page: optionalTextParam("within"),
  at: numberParam("at", null),
  step: integerParam("step"),
  anchor: optionalTextParam("anchor"),
  pane: optionParam("pane", PANES),
  line: numberParam("line", null),
  conditional: optionParam("conditional", ["off", "on"]),
  library: optionalTextParam("library"),
  linkedSearches: linkedSearchesParam,
  linkedProjects: linkedProjectsParam,
  linkedAttributes: linkedAttributesParam,
};

const KEYS = Object.keys(PARAMS) as (keyof View)[];

export function readView(params: URLSearchParams): View {
  return Object.fromEntries(KEYS.map((key) => [key, PARAMS[key].read(params)])) as unknown as View;
}

/** Writes what `change` names, and leaves every other parameter as it is. */
export function writeView(params: URLSearchParams, change: Partial<View>): void {
  const write = <Key extends keyof View>(key: Key, value: View[Key] | undefined) => {
    if (value !== undefined) PARAMS[key].write(params, value);
  };
  // A position means nothing in another document, and the reader's options are reset when it closes.
  if (change.doc !== undefined && change.doc !== PARAMS.doc.read(params))
    writeView(params, { at: null, anchor: null, line: null, page: null });
  if (change.at !== undefined || change.query !== undefined) write("step", null);
  if (change.doc === null) writeView(params, { pane: "document", conditional: "off" });
  // `prefix` says that the last word is still being typed, so any other change of query, or leaving the smart mode,
  // clears it.
  if (change.query !== undefined || (change.mode !== undefined && change.mode !== "smart")) write("prefix", false);
  for (const key of KEYS) write(key, change[key]);
}
