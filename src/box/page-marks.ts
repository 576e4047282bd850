// Marks the matched words on the page that a row opens. The page that has the row leaves a note in `localStorage`,
// which unlike `sessionStorage` reaches a new tab, and the opened page removes it. The marks are drawn by the CSS
// Custom Highlight API, so neither the page's DOM nor its URL changes.

import { addStyles } from "./dom.ts";

const NAME = "adoc-search";
/** A note that no page has taken within this time is discarded. */
const NOTE_MILLISECONDS = 60_000;
const MAX_MARKS = 5000;

/** `pattern` is the source of a regular expression that finds the words. */
type Note = readonly [page: string, pattern: string, time: number];

/** A host may redirect `a.html` or `a/index.html` to `a`. */
export const pageAt = (pathname: string) => pathname.replace(/(?:\/index)?\.html$|\/$/, "");

export const contentElement = () => document.querySelector("article, main, #content") ?? document.body;

/** Leaves a note for the page at `pathname` to mark these words. */
export function requestMarks(pathname: string, words: readonly string[]): void {
  // A word is not marked inside a longer one, except in scripts that are written without spaces.
  const letter = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d]/u;
  const patterns = words.map((word) => {
    const before = letter.test(word[0]) ? `(?<!${letter.source})` : "";
    const after = letter.test(word[word.length - 1]) ? `(?!${letter.source})` : "";
    return before + word.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&").replace(/\s+/g, "\\s+") + after;
  });
  const note: Note = [pageAt(pathname), patterns.sort((a, b) => b.length - a.length).join("|"), Date.now()];
  try {
    if (words.length > 0) localStorage.setItem(NAME, JSON.stringify(note));
  } catch {
    // The visitor has blocked storage, so the page opens without marks.
  }
}

let isStyled = false;

/** Marks the words of a note that is meant for this page, if there is one. */
export function markMatches(): void {
  try {
    const [page, pattern, time]: Note = JSON.parse(localStorage.getItem(NAME) ?? "[]");
    const isStale = Date.now() - time > NOTE_MILLISECONDS;
    const isForThisPage = page === pageAt(location.pathname);
    if (isStale || isForThisPage) localStorage.removeItem(NAME);
    if (isStale || !isForThisPage) return;
    const marks = new Highlight();
    const words = new RegExp(pattern, "giu");
    const texts = document.createTreeWalker(contentElement(), NodeFilter.SHOW_TEXT);
    for (let node = texts.nextNode(); node && marks.size < MAX_MARKS; node = texts.nextNode()) {
      for (const { index, 0: word } of node.nodeValue?.matchAll(words) ?? []) {
        const range = { startContainer: node, startOffset: index, endContainer: node, endOffset: index + word.length };
        marks.add(new StaticRange(range));
      }
    }
    if (!isStyled)
      addStyles(document, `::highlight(${NAME}){background:var(--adoc-search-page-mark,#fdeeb8);color:#000}`);
    isStyled = true;
    CSS.highlights.set(NAME, marks);
  } catch {
    // Storage is blocked, or the browser lacks the API. The page is as useful without marks.
  }
}

export function clearMarks(): void {
  CSS.highlights?.delete(NAME);
}
