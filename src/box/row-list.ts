import type { MarkedText } from "../search/answer.ts";
import { fillLabel, type Labels, quoteWords } from "../site/pages/labels.ts";
import type { PageRow } from "../site/pages/page-search.ts";
import { unique } from "../util/lists.ts";
import { element } from "./dom.ts";
import { pageAt, requestMarks } from "./page-marks.ts";

/**
 * The list of rows, one of which is chosen while the focus stays in the input. Its role is grid and not listbox, because
 * the options of a listbox cannot be links.
 */
export class RowList {
  readonly view = element("div", { id: "rows", role: "grid", hidden: "" });
  private cells: HTMLElement[] = [];
  private chosen = 0;

  /** `top` is the address of the top of the site. `onLeave` is called when a row is opened in this tab. */
  constructor(
    private readonly input: HTMLInputElement,
    private readonly top: URL,
    private readonly labels: Labels,
    private readonly onLeave: () => void,
  ) {
    this.view.setAttribute("aria-label", labels.results);
    input.setAttribute("aria-controls", this.view.id);
  }

  get length(): number {
    return this.cells.length;
  }

  get isAtEnd(): boolean {
    return this.chosen === this.length - 1;
  }

  replace(rows: readonly PageRow[]): void {
    this.cells = [];
    this.view.replaceChildren();
    this.append(rows);
    this.view.hidden = rows.length === 0;
    this.input.setAttribute("aria-expanded", String(rows.length > 0));
    this.input.removeAttribute("aria-activedescendant");
    this.choose(0);
  }

  append(rows: readonly PageRow[]): void {
    for (const row of rows) {
      const at = this.length;
      const link = linkOf(row, this.top, this.labels);
      link.addEventListener("auxclick", () => this.requestMarks(link));
      link.addEventListener("click", ({ ctrlKey, metaKey, shiftKey }) => {
        this.requestMarks(link);
        if (!(ctrlKey || metaKey || shiftKey)) this.onLeave();
      });
      const cell = element("div", { id: `row-${at}`, role: "gridcell" }, link);
      for (const type of ["mousemove", "focusin"]) cell.addEventListener(type, () => this.choose(at));
      this.cells.push(cell);
      this.view.append(element("div", { role: "row" }, cell));
    }
  }

  /** Moves the choice by `step` rows, wrapping around at either end. */
  move(step: number): void {
    this.choose((this.chosen + step + this.length) % this.length);
    this.cells[this.chosen]?.scrollIntoView({ block: "nearest" });
  }

  follow(inNewTab = false): void {
    const link = this.cells[this.chosen]?.querySelector("a");
    if (link && inNewTab) {
      this.requestMarks(link);
      window.open(link.href, "_blank", "noopener");
    } else link?.click();
  }

  /** The marks of all rows are passed on, since one snippet shows only some of the forms that the query matches. */
  private requestMarks({ pathname }: HTMLAnchorElement): void {
    const words = Array.from(this.view.querySelectorAll("mark"), ({ textContent }) => textContent.trim().toLowerCase());
    requestMarks(pathname, unique(words).filter(Boolean));
  }

  private choose(at: number): void {
    if (!this.cells[at]) return;
    this.cells[this.chosen]?.removeAttribute("aria-selected");
    this.chosen = at;
    this.cells[at].setAttribute("aria-selected", "true");
    this.input.setAttribute("aria-activedescendant", this.cells[at].id);
  }
}

function linkOf({ address, trail, title, snippet, missing, version }: PageRow, top: URL, labels: Labels) {
  const tags = [
    version,
    missing.length > 0 && fillLabel(labels.without, { words: quoteWords(labels, ...missing) }),
  ].flatMap((tag) => (tag ? [" ", element("span", { class: "tag" }, tag)] : []));
  const link = element(
    "a",
    { href: urlOf(address, top) },
    element("div", { class: "trail" }, trail.join(" › ")),
    element("div", {}, element("span", { class: "title" }, ...marked(title)), ...tags),
  );
  if (snippet) {
    const text = [snippet.cutBefore ? "… " : "", ...marked(snippet), snippet.cutAfter ? " …" : ""];
    link.append(element("div", { class: snippet.field === "code" ? "snippet code" : "snippet" }, ...text));
  }
  return link;
}

function urlOf(address: string, top: URL): string {
  // The dot keeps a file name with a colon from being read as a scheme.
  const url = new URL(`./${address}`, top);
  // A link from `book/` to `book/index.html#a` would load the whole book again.
  const isThisPage = url.hash !== "" && pageAt(url.pathname) === pageAt(location.pathname);
  return isThisPage ? new URL(url.hash, location.href).href : url.href;
}

function marked({ text, marks }: MarkedText): (Node | string)[] {
  const parts = marks.flatMap(({ start, end }, at) => [
    text.slice(marks[at - 1]?.end ?? 0, start),
    element("mark", {}, text.slice(start, end)),
  ]);
  return [...parts, text.slice(marks.at(-1)?.end ?? 0)];
}
