import type { ContentsEntry } from "../../protocol/types.ts";

/**
 * Splits a library's only manual into cards, in the order of its nav. Each part (an entry with children) is a card, and
 * so is each group of pages between parts. The pages before the first part get the manual's title. Later groups have no
 * heading, unless they are a single page.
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
