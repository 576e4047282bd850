import type { Role } from "../analysis/analyzer.ts";
import { printQuery } from "../query/print.ts";
import { groupBy, sum } from "../util/lists.ts";
import type { Explanation } from "./answer.ts";
import type { CursorFactory } from "./cursors/cursor-factory.ts";
import { bonusesOf, clausesOf, fieldNames, type Plan } from "./plan/plan.ts";

/** Explains a document's score by running each clause alone on it, with the same kinds of cursor as the search. */
export function explain(plan: Plan, document: number, cursors: CursorFactory): Explanation {
  const describe = (clause: Plan, parentCounts: boolean, boost: number): Explanation => {
    const cursor = cursors.clause(clause);
    const scores = cursor?.seek(document) === document;
    const isWord = plan.kind === "anyWords" && clause !== plan && !("bonusFor" in clause);
    const matched = scores && (!isWord || cursor.fields() !== 0);
    const counted = scores && parentCounts;
    const childrenCount = counted && clause.kind !== "not";
    const childBoost = clause.kind === "boost" ? boost * clause.factor : boost;
    const children = clausesOf(clause).map((child) => describe(child, childrenCount, childBoost));
    const bonuses = counted ? bonusesOf(clause) : [];
    for (const group of groupBy(bonuses, ({ bonusFor = "" }) => bonusFor)) {
      const score = sum(group.map((bonus) => describe(bonus, true, boost).score));
      if (score > 0)
        children.push({ label: group[0].bonusFor ?? "", matched, counted, score, fields: [], roles: [], children: [] });
    }
    const roles = new Set<Role>();
    if (matched && clause.kind === "text") cursor.report({ roles });
    const score = counted ? cursor.score() * boost : 0;
    return {
      label: labelOf(clause),
      matched,
      counted,
      score,
      fields: matched ? fieldNames(cursor.fields()) : [],
      roles: [...roles],
      children,
    };
  };
  return describe(plan, true, 1);
}

function labelOf(plan: Plan): string {
  switch (plan.kind) {
    case "all":
      return "*";
    case "none":
      return "nothing";
    case "source":
      return plan.text;
    case "and":
      return "AND";
    case "anyWords":
      return "OR";
    case "some":
      return plan.count === 1 ? "OR" : `atleast ${plan.count}`;
    case "not":
      return "NOT";
    case "boost":
      return `boost ${plan.factor}`;
    case "named":
      return `named ${plan.label}`;
    default:
      return printQuery(plan.source);
  }
}
