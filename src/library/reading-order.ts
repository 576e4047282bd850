// Orders a folder's pages by the `next` keys in their front matter.

import type { ReadableFile } from "../asciidoc/document.ts";

interface OrderedPage {
  readonly path: string;
  /** A page with next to no text, such as a title page or a list of figures. */
  readonly isStub: boolean;
}

/** A folder whose first few files name no neighbour is not read any further. */
const SAMPLED = 3;
const LONGEST_STUB = 2500;

const stemOf = (path: string) => path.replace(/^.*\/|\.\w+$/g, "");

/** Measures a page's text without its cross references, so that a list of figures counts as empty. */
function proseLength({ text, bodyStart }: ReadableFile): number {
  return text.slice(bodyStart).replace(/(?:xref|link):[^[\s]{1,200}\[[^\]]{0,300}\]/g, "").length;
}

function nextOf({ text, bodyStart }: ReadableFile): string | undefined {
  const name = /^next[ \t]*[=:][ \t]*["']?([^\s"'#]+)/m.exec(text.slice(0, bodyStart))?.[1];
  return name && stemOf(name);
}

/** Returns the pages chain by chain, longest first, and then the unchained ones. Null means that no page is chained. */
export async function readingOrder(
  paths: readonly string[],
  read: (path: string) => Promise<ReadableFile | null>,
): Promise<OrderedPage[] | null> {
  const pages: (OrderedPage & { next?: string })[] = [];
  for (const path of paths) {
    if (pages.length === SAMPLED && !pages.some(({ next }) => next)) return null;
    const file = await read(path);
    if (file) pages.push({ path, isStub: proseLength(file) < LONGEST_STUB, next: nextOf(file) });
  }
  const byStem = new Map(pages.map((page) => [stemOf(page.path), page]));
  const followers = new Set(pages.map(({ next }) => byStem.get(next ?? "")));
  if (!pages.some((page) => followers.has(page))) return null;
  const chainFrom = (first: (typeof pages)[number]) => {
    const chain = new Set([first]);
    for (const { next = "" } of chain) chain.add(byStem.get(next) ?? first);
    return [...chain];
  };
  const chains = pages.filter((page) => !followers.has(page)).map(chainFrom);
  const ordered = new Set([...chains.sort((a, b) => b.length - a.length).flat(), ...pages]);
  return Array.from(ordered, ({ path, isStub }) => ({ path, isStub }));
}
