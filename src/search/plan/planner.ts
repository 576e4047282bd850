import { analyzerFor } from "../../analysis/analyzers.ts";
import { lastLeaf } from "../../query/last-leaf.ts";
import { parseQuery } from "../../query/parse.ts";
import { MAX_QUERY_LENGTH, TOO_LONG } from "../../query/syntax.ts";
import type { FieldName, Query, QueryProblem, TextQuery, WordQuery } from "../../query/tree.ts";
import { errorMessage } from "../../util/format.ts";
import { unique } from "../../util/lists.ts";
import { titleWords } from "../ranking/title-words.ts";
import type { SearchRequest, TextOptions } from "../request.ts";
import { textFinder } from "../terms/exact-text.ts";
import { FieldSelector } from "./field-selector.ts";
import { planPlain } from "./plain-plans.ts";
import type { PlainQuery } from "./plain-query.ts";
import {
  bonusesOf,
  clausesOf,
  fieldBit,
  type Plan,
  type PlannedQuery,
  type PlannedWord,
  type TextPlan,
} from "./plan.ts";
import { planCloseness, planPrefix, planProjectName, planSymbol, planText } from "./text-plans.ts";
import { planValues } from "./value-plan.ts";

export interface QuerySpec extends Pick<SearchRequest, "query" | "analyzer" | "projects" | "text"> {
  /** Whether the last word is searched as a prefix. */
  readonly completesLastWord?: boolean;
  /** Whether any one of the required words of `plain` is enough. */
  readonly isPartial?: boolean;
  /** The smart mode's interpretation of the query. If set, it is searched in place of `query`. */
  readonly plain?: PlainQuery;
}

interface Context {
  readonly field: FieldName | null;
  readonly isNegated: boolean;
}

export function planQuery(spec: QuerySpec): PlannedQuery {
  if (spec.text && spec.query !== "") return planSourceText(spec.query, spec.text);
  if (spec.plain) return planPlainQuery(spec.plain, spec);
  const { query, problems } = parseQuery(spec.query);
  const planner = new Planner(spec, [...problems], query && lastLeaf(query));
  const plan = (query && planner.plan(query, { field: null, isNegated: false })) ?? { kind: "none" };
  const { reachable, words, lastWord } = planner;
  const asTitle = query && titleTextOf(query);
  const titles = asTitle === null ? [] : [titleWords(asTitle)];
  return plannedQuery(plan, { problems: planner.problems, reachable, titles, words, lastWord });
}

/** Adds to a plan what can be read from its clauses. The `details` that are not given are empty. */
function plannedQuery(plan: Plan, details: Partial<PlannedQuery>): PlannedQuery {
  const plans = plansIn(plan);
  const texts = plans.filter((each) => each.kind === "text");
  const idfTermsByKey = new Map(texts.flatMap(({ idfTerms }) => idfTerms).map((terms) => [terms.key, terms]));
  return {
    plan,
    hasLabels: plans.some(({ kind }) => kind === "named"),
    idfTerms: [...idfTermsByKey.values()],
    analyzerKeys: new Set(texts.map(({ selection }) => selection.key)),
    problems: [],
    reachable: 0,
    titles: [],
    words: [],
    lastWord: null,
    ...details,
  };
}

/** Returns a plan with its clauses and bonuses at every depth. */
function plansIn(plan: Plan): Plan[] {
  return [plan, ...[...clausesOf(plan), ...bonusesOf(plan)].flatMap(plansIn)];
}

function planPlainQuery(plain: PlainQuery, { analyzer, projects, isPartial = false }: QuerySpec): PlannedQuery {
  const selection = new FieldSelector(analyzer, projects).of(null);
  const titles = wordingsOf(plain).map(titleWords);
  return plannedQuery(planPlain(plain, selection, isPartial), { reachable: selection.fields, titles });
}

/** Returns the required words as typed, and once more for each synonym, with that in place of the words that have it. */
function wordingsOf({ required }: PlainQuery): string[] {
  const synonyms = required.map((word) => word.synonyms?.alternatives.map(({ text }) => text) ?? []);
  return [null, ...unique(synonyms.flat())].map((synonym) =>
    required
      .map(({ text }, at) => {
        if (synonym === null || !synonyms[at].includes(synonym)) return text;
        return synonyms[at - 1]?.includes(synonym) ? "" : synonym;
      })
      .join(" "),
  );
}

/** Returns the words of a query that has nothing else, and otherwise null. The first clause of an OR stands for all. */
function titleTextOf(query: Query): string | null {
  if (query.kind === "word") return query.text;
  if (query.kind === "or") return titleTextOf(query.clauses[0]);
  if (query.kind === "boost" || (query.kind === "field" && query.field === "title")) return titleTextOf(query.clause);
  if (query.kind !== "and" && query.kind !== "phrase") return null;
  const texts = (query.kind === "and" ? query.clauses : query.parts).map(titleTextOf);
  return texts.includes(null) ? null : texts.join(" ");
}

function planSourceText(text: string, options: TextOptions): PlannedQuery {
  try {
    if (text.length > MAX_QUERY_LENGTH) throw new Error(TOO_LONG);
    return plannedQuery({ kind: "source", text, find: textFinder(text, options) }, { reachable: fieldBit("content") });
  } catch (error) {
    return plannedQuery({ kind: "none" }, { problems: [{ start: 0, end: text.length, message: errorMessage(error) }] });
  }
}

/**
 * Plans a query tree. A clause that cannot be searched is reported as a problem, and the rest of the query runs without
 * it.
 */
class Planner {
  reachable = 0;
  lastWord: PlannedQuery["lastWord"] = null;
  readonly words: PlannedWord[] = [];
  private readonly selector: FieldSelector;

  constructor(
    private readonly spec: QuerySpec,
    readonly problems: QueryProblem[],
    private readonly last: Query | null,
  ) {
    this.selector = new FieldSelector(spec.analyzer, spec.projects);
  }

  plan(query: Query, context: Context): Plan | null {
    switch (query.kind) {
      case "all":
        return { kind: "all" };
      case "date":
        this.reach(fieldBit("date"), context);
        return { kind: "date", source: query, from: query.from, to: query.to };
      case "field":
        return this.plan(query.clause, { ...context, field: query.field });
      case "and": {
        const clauses = this.plans(query.clauses, context);
        return clauses.length > 1 ? { kind: "and", clauses, bonuses: planCloseness(clauses) } : (clauses[0] ?? null);
      }
      case "or":
      case "atleast": {
        const clauses = this.plans(query.clauses, context);
        const count = query.kind === "or" ? 1 : query.count;
        return clauses.length > 0
          ? { kind: "some", clauses, count, bonuses: planCloseness(clauses.filter(({ kind }) => kind === "text")) }
          : null;
      }
      case "not": {
        const clause = this.plan(query.clause, { ...context, isNegated: true });
        return clause && { kind: "not", clause };
      }
      case "boost": {
        const clause = this.plan(query.clause, context);
        return clause && { kind: "boost", clause, factor: query.factor };
      }
      case "named": {
        const clause = this.plan(query.clause, context);
        return clause && { kind: "named", clause, label: query.label };
      }
      default:
        return this.leaf(query, context);
    }
  }

  private plans(queries: readonly Query[], context: Context): Plan[] {
    return queries.flatMap((query) => this.plan(query, context) ?? []);
  }

  private leaf(query: TextQuery, context: Context): Plan | null {
    const { field } = context;
    const { start, end } = query;
    const source: Query = field ? { kind: "field", field, clause: query, start, end } : query;
    if (field === "lang" || field === "includes" || field === "linksto") {
      this.reach(fieldBit(field), context);
      return planValues(field, query, source, this.problems);
    }
    const problemsBefore = this.problems.length;
    const plan = this.text(query, context);
    if (!plan) {
      const message = "There is no word here to search for, so this is left out.";
      if (this.problems.length === problemsBefore) this.problems.push({ start, end, message });
      return null;
    }
    this.reach(plan.selection.fields, context);
    const withSymbol = query.kind === "word" && !context.isNegated ? planSymbol(query, plan) : null;
    return withSymbol ? { kind: "and", clauses: [{ ...plan, source }], bonuses: [withSymbol] } : { ...plan, source };
  }

  private text(query: TextQuery, { field, isNegated }: Context): TextPlan | null {
    if (field === "project" || (field === null && holdsSpace(query))) {
      const name = plainText(query);
      const selection = this.selector.of("project");
      return name === null ? planText(query, selection, this.problems) : planProjectName(query, name, selection);
    }
    const selection = this.selector.of(field);
    const plan = planText(query, selection, this.problems);
    if (!plan || isNegated) return plan;
    for (const source of query.kind === "phrase" ? query.parts : [query]) {
      if (source.kind === "word") this.words.push({ source, selection });
    }
    return query.kind === "word" && query === this.last ? this.withCompletion(query, plan) : plan;
  }

  private withCompletion(query: WordQuery, plan: TextPlan): TextPlan {
    const everywhere = this.selector.of(null);
    // An emoji is whole as typed: 👩 is not the start of 👩‍🚀.
    if (!analyzerFor(everywhere.spec).completesLastWord || !/[\p{L}\p{N}]\p{M}?[._-]?$/u.test(query.text)) return plan;
    const completed = planPrefix(query, plan.selection);
    if (!completed) return plan;
    const clauses = plan.selection === everywhere ? [plan] : [plan, { ...plan, selection: everywhere }];
    const idfKey = plan.idfTerms.length === 1 ? plan.idfTerms[0].key : "";
    this.lastWord = { text: query.text, typed: { kind: "some", count: 1, clauses }, completed, idfKey };
    return this.spec.completesLastWord ? completed : plan;
  }

  private reach(fields: number, { isNegated }: Context): void {
    if (!isNegated) this.reachable |= fields;
  }
}

function holdsSpace(query: TextQuery): boolean {
  if (query.kind === "word" || query.kind === "fuzzy") return query.text.includes(" ");
  if (query.kind === "wildcard") return query.pattern.includes(" ");
  // A space in a class, as in `[^ ]+`, does not ask for one.
  return query.kind === "regex" && query.source.replace(/\[[^\]]*\]/g, "").includes(" ");
}

/** Returns the text of a word or of a phrase that has only words, and otherwise null. */
function plainText(query: TextQuery): string | null {
  if (query.kind === "word") return query.text;
  if (query.kind !== "phrase") return null;
  const words = query.parts.filter((part) => part.kind === "word");
  return words.length === query.parts.length ? words.map(({ text }) => text).join(" ") : null;
}
