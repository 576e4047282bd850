import type { Attributes, Choices, SearchParameters } from "../../protocol/types.ts";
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
  objectParam,
  optionalOptionParam,
  optionalTextParam,
  optionParam,
  type Param,
  switchParam,
  textParam,
} from "./param.ts";

export const TABS = ["results", "charts", "terms", "problems"] as const;
export const PANES = ["document", "source", "references"] as const;

export type Metric = "mentions" | "documents";

/** The state of the page, as the URL describes it. A feature may keep further parameters of its own with `useParam`. */
export interface View extends SearchParameters {
  readonly tab: (typeof TABS)[number];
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
  readonly pane: (typeof PANES)[number];
  /** Whether the reader shows the text of every `ifdef`. */
  readonly conditional: boolean;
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

const [matchCase, wholeWord, regex] = ["case", "word", "regex"].map(switchParam);

const DOC = optionalTextParam("doc");

const VIEW = objectParam<View>({
  query: textParam("q"),
  mode: optionalOptionParam("mode", MODES),
  prefix: switchParam("prefix"),
  textOptions: objectParam({ matchCase, wholeWord, regex }),
  choices: choicesParam(""),
  excluded: choicesParam("not-"),
  analyzer: optionParam("analyzer", ANALYZER_NAMES),
  sort: optionParam("sort", SORT_ORDERS),
  tab: optionParam("view", TABS),
  metric: optionParam("metric", ["mentions", "documents"]),
  shortNames: switchParam("short"),
  doc: DOC,
  page: optionalTextParam("within"),
  at: numberParam("at", null),
  step: integerParam("step"),
  anchor: optionalTextParam("anchor"),
  pane: optionParam("pane", PANES),
  line: numberParam("line", null),
  conditional: switchParam("conditional"),
  library: optionalTextParam("library"),
  linkedSearches: linkedSearchesParam,
  linkedProjects: linkedProjectsParam,
  linkedAttributes: linkedAttributesParam,
});

export const readView = VIEW.read;

/** Writes what `change` names, and leaves every other parameter as it is. */
export function writeView(params: URLSearchParams, change: Partial<View>): void {
  // A position means nothing in another document, and the reader's options are reset when it closes.
  if (change.doc !== undefined && change.doc !== DOC.read(params))
    VIEW.write(params, { at: null, step: null, anchor: null, line: null, page: null });
  if (change.at !== undefined || change.query !== undefined) VIEW.write(params, { step: null });
  if (change.doc === null) VIEW.write(params, { pane: "document", conditional: false });
  // `prefix` says that the last word is still being typed, so any other change of query, or leaving the smart mode,
  // clears it.
  const leavesSmartMode = change.mode !== undefined && change.mode !== "smart";
  if (change.query !== undefined || leavesSmartMode) VIEW.write(params, { prefix: false });
  VIEW.write(params, change);
}
