import { SCAFFOLDING } from "../../protocol/types.ts";
import { ancestorsOf } from "../view/choices.ts";
import {
  allValues,
  type FacetProps,
  type FacetValue,
  FIRST_SHOWN,
  filterValues,
  groupByParent,
  topValues,
} from "./facet-values.ts";
import { fullLabel, nodeLabel } from "./labels.ts";

export interface ValueRow extends FacetValue {
  readonly kind: "value";
  readonly label: string;
  readonly hasChildren: boolean;
  /** The child rows. The list is empty while this row is collapsed. */
  readonly children: readonly TreeRow[];
}

/** A "Show more" row. Its id is a number, so that it cannot equal a facet value. */
interface MoreRow {
  readonly kind: "more";
  readonly id: number;
  readonly parent: string;
  readonly hidden: number;
}

export type TreeRow = ValueRow | MoreRow;

interface TreeState extends Omit<FacetProps, "query"> {
  /** The branches that the user opened or closed. */
  opened: ReadonlyMap<string, boolean>;
  /** The number of further children that the user asked for, by parent. */
  more: ReadonlyMap<string, number>;
}

/** Ordered values, such as months or chapters, start with more rows, because a gap in them would be confusing. */
const FIRST_IN_ORDER = 12;

/**
 * Returns the visible rows of a tree facet. A filter turns the tree into a flat list of the values that it matches, at
 * any depth.
 */
export function treeRows({ facet, counts, chosen, excluded, filter, opened, more, order }: TreeState) {
  // The chosen and excluded values and their ancestors are shown whatever their count.
  const pinned = new Set([...chosen, ...excluded].flatMap((value) => [...ancestorsOf(value), value]));
  const values = allValues(counts, pinned);
  const flat = filter.trim() !== "";
  const groups = flat ? new Map([["", filterValues(facet, values, filter)]]) : groupByParent(values);
  const openValues = new Set<string>();
  const moreIds: number[] = [];

  /**
   * A folder that holds nothing but one subfolder shares a row with it. This returns the deepest folder of such a
   * chain.
   */
  function lastOfChain(first: FacetValue): FacetValue {
    const [only, ...others] = facet === "folder" ? (groups.get(first.value) ?? []) : [];
    const isFiltered = chosen.includes(first.value) || excluded.includes(first.value);
    return only?.count === first.count && others.length === 0 && !isFiltered ? lastOfChain(only) : first;
  }

  function rowsUnder(parent: string): TreeRow[] {
    const group = groups.get(parent) ?? [];
    const first = (facet === "date" && parent) || order ? FIRST_IN_ORDER : FIRST_SHOWN;
    const { shown, hidden } = topValues(facet, group, first + (more.get(parent) ?? 0), pinned);
    if (order) shown.sort((a, b) => (order.get(a.value) ?? 0) - (order.get(b.value) ?? 0));
    const rows = shown.map((first, at): TreeRow => {
      const { value, count } = lastOfChain(first);
      const hasChildren = groups.has(value);
      const onlyWay = group.length === 1 && facet !== "date" && (facet !== "contents" || parent === "");
      const isTopFoundation = facet === "project" && parent === "" && at === 0;
      const open = hasChildren && (opened.get(value) ?? (pinned.has(value) || onlyWay || isTopFoundation));
      if (open) openValues.add(value);
      const chain = value.slice(first.value.length).split("/").slice(1);
      const steps = [nodeLabel(facet, first.value), ...chain.filter((name) => !SCAFFOLDING.test(name))];
      const label = flat ? fullLabel(facet, value) : steps.join("/");
      return { kind: "value", value, count, label, hasChildren, children: open ? rowsUnder(value) : [] };
    });
    if (hidden === 0) return rows;
    moreIds.push(moreIds.length + 1);
    return [...rows, { kind: "more", id: moreIds.length, parent, hidden }];
  }

  return { rows: rowsUnder(""), openValues, moreIds };
}
