import type { MarkedText } from "../search/answer.ts";
import type { PageRow } from "../site/pages/page-search.ts";
import { quotedList } from "../util/format.ts";
import { element } from "./dom.ts";

/** The rows, one of which is chosen while the focus stays in the input. In a grid, unlike a listbox, they stay links. */
export class RowList {
  readonly view = element("div", { id: "rows", role: "grid", "aria-label": "Results", hidden: "" });
  private cells: HTMLElement[] = [];
  private chosen = 0;

  /** `top` is the address of the top of the site. */
  constructor(
    private readonly input: HTMLInputElement,
    private readonly top: URL,
  ) {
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
      const cell = element("div", { id: `row-${at}`, role: "gridcell" }, linkOf(row, this.top));
      for (const type of ["mousemove", "focusin"]) cell.addEventListener(type, () => this.choose(at));
      this.cells.push(cell);
      this.view.append(element("div", { role: "row" }, cell));
    }
  }

  /** Past either end it goes on at the other. */
  move(step: number): void {
    this.choose((this.chosen + step + this.length) % this.length);
    this.cells[this.chosen]?.scrollIntoView({ block: "nearest" });
  }

  follow(): void {
    this.cells[this.chosen]?.querySelector("a")?.click();
  }

  private choose(at: number): void {
    if (!this.cells[at]) return;
    this.cells[this.chosen]?.removeAttribute("aria-selected");
    this.chosen = at;
    this.cells[at].setAttribute("aria-selected", "true");
    this.input.setAttribute("aria-activedescendant", this.cells[at].id);
  }
}

function linkOf({ address, trail, title, snippet, missing, version }: PageRow, top: URL): HTMLElement {
  const tags = [version, missing.length > 0 && `without ${quotedList(missing)}`].flatMap((tag) =>
    tag ? [" ", element("span", { class: "tag" }, tag)] : [],
  );
  const link = element(
    "a",
    // With the dot, a file's name that holds a colon is not taken for a scheme.
    { href: new URL(`./${address}`, top).href },
    element("div", { class: "trail" }, ...trail.map((step, at) => element("span", {}, at > 0 ? ` › ${step}` : step))),
    element("div", {}, element("span", { class: "title" }, ...marked(title)), ...tags),
  );
  if (snippet) {
    const text = [snippet.cutBefore ? "… " : "", ...marked(snippet), snippet.cutAfter ? " …" : ""];
    link.append(element("div", { class: snippet.field === "code" ? "snippet code" : "snippet" }, ...text));
  }
  return link;
}

function marked({ text, marks }: MarkedText): (Node | string)[] {
  const parts = marks.flatMap(({ start, end }, at) => [
    text.slice(marks[at - 1]?.end ?? 0, start),
    element("mark", {}, text.slice(start, end)),
  ]);
  return [...parts, text.slice(marks.at(-1)?.end ?? 0)];
}
