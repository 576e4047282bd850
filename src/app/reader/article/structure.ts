import { retag } from "./sanitise.ts";

export interface ArticleHeading {
  readonly element: HTMLElement;
  readonly text: string;
  /** The nesting depth, which is 1 for the outermost sections. */
  readonly depth: number;
}

/**
 * Makes listings and tables focusable, since they may scroll sideways, and turns empty header cells into plain ones.
 */
export function makeAccessible(fragment: DocumentFragment): void {
  for (const cell of fragment.querySelectorAll("th")) if (!cell.textContent.trim()) retag(cell, "td");
  for (const listing of fragment.querySelectorAll("pre")) listing.tabIndex = 0;
  for (const table of fragment.querySelectorAll("table")) {
    const frame = table.ownerDocument.createElement("div");
    frame.className = "reader-table";
    frame.tabIndex = 0;
    table.replaceWith(frame);
    frame.append(table);
  }
}

/** Collects a document's section headings as its parts arrive, and gives them ARIA levels without gaps. */
export class HeadingList {
  readonly headings: ArticleHeading[] = [];
  readonly #openLevels: number[] = [];

  add(fragment: DocumentFragment): void {
    for (const element of fragment.querySelectorAll<HTMLElement>("h1, h2, h3, h4, h5, h6")) {
      const level = Number(element.localName[1]);
      while ((this.#openLevels.at(-1) ?? 0) >= level) this.#openLevels.pop();
      const depth = this.#openLevels.push(level);
      element.setAttribute("aria-level", String(depth + 1));
      const text = element.textContent.trim();
      if (text && element.classList.contains("doc-section")) this.headings.push({ element, text, depth });
    }
  }
}
