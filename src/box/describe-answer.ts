import { fillLabel, type Labels, quoteWords } from "../site/pages/labels.ts";
import type { PageAnswer } from "../site/pages/page-search.ts";
import { button, element } from "./dom.ts";

export function describeCount(labels: Labels, count: number, hasMore: boolean): string {
  return fillLabel(hasMore ? labels.best : count === 1 ? labels.one : labels.count, { count });
}

/** Returns the content of the status line. If another spelling is on offer, it ends in a button that calls `retype`. */
export function describeAnswer(
  labels: Labels,
  { rows, hasMore, corrected, synonyms, offered, problem }: PageAnswer,
  query: string,
  retype: (text: string) => void,
): (Node | string)[] {
  const quoted = (...words: string[]) => quoteWords(labels, ...words);
  const parts = [
    rows.length > 0 ? describeCount(labels, rows.length, hasMore) : fillLabel(labels.nothing, { query: quoted(query) }),
    ...corrected.map(({ typed, read }) => fillLabel(labels.corrected, { typed: quoted(typed), read: quoted(read) })),
    synonyms.length > 0 && fillLabel(labels.synonyms, { words: quoted(...synonyms) }),
    problem && element("span", { lang: "en" }, problem),
    offered && button(fillLabel(labels.offer, { query: quoted(offered) }), () => retype(offered)),
  ];
  return parts.flatMap((part) => (part ? [" ", part] : [])).slice(1);
}
