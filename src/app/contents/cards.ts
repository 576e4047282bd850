import type { ContentsEntry } from "../../protocol/types.ts";

/**
 * Splits a lone manual into cards, in the order of its nav. Each part is a card, and so are the pages between two parts.
 * The pages before the first part stand under the manual's title. Later ones have no heading, unless a page is alone.
 */
export function cardsOf(manual: ContentsEntry): ContentsEntry[] {
  const isPage = ({ children }: ContentsEntry) => children.length === 0;
  const groups: ContentsEntry[][] = [];
  for (const entry of manual.children) {
    const last = groups.at(-1);
    if (last && isPage(last[0]) && isPage(entry)) last.push(entry);
    else groups.push([entry]);
  }
  return groups.map((group, at) => {
    if (at === 0 && isPage(group[0])) return { ...manual, children: group };
    return group.length === 1 ? group[0] : { title: "", value: group[0].value, path: null, children: group };
  });
}
