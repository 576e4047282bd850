// What is loaded when the dialog first opens: the engine, and the rows below the input.

import { isOnlySymbols } from "../query/plain.ts";
import { BOX_CHUNKS } from "../site/pages/format.ts";
import { openPageSearch, type PageAnswer } from "../site/pages/page-search.ts";
import { errorMessage, plural, quotedList } from "../util/format.ts";
import { chunksAt } from "./chunks.ts";
import { addStyles, button, element } from "./dom.ts";
import type { ShowResults } from "./frame.ts";
import css from "./results.css?inline";
import { RowList } from "./row-list.ts";
import { scopePicker } from "./scope.ts";

/** Keys that follow each other closely fetch nothing for the words in between. */
const PAUSE_MILLISECONDS = 80;
/** Signs alone need a large chunk, and are mostly the start of something like `--force`. */
const PAUSE_AFTER_SIGNS = 600;
/** A quicker answer comes without a word about the wait. */
const PATIENCE_MILLISECONDS = 300;

const KEYS = { "↑ ↓": "to choose", Enter: "to open", Esc: "to close" };

export const showResults: ShowResults = async ({ root, dialog, input, script, status, fail }, rootChunk) => {
  const { components, search } = await openPageSearch(chunksAt(new URL(`${BOX_CHUNKS}/`, script.src)), rootChunk);
  const { component, version = "" } = script.dataset;
  const reading = component === undefined ? undefined : { component, version };
  const picker = scopePicker(components, () => ask(0));
  const rows = new RowList(input, new URL("..", script.src));
  const more = button("Show more", () => {
    input.focus({ preventScroll: true });
    showMore();
  });
  const list = element("div", { class: "list" }, rows.view, more);
  const keys = Object.entries(KEYS).map(([key, use]) => element("span", {}, element("kbd", {}, key), ` ${use}`));
  let running = new AbortController();
  let answer: PageAnswer | null = null;
  /** Settles when the rows are those of the latest query, or it has failed. */
  let settled = Promise.resolve();

  function ask(pause: number): void {
    running.abort();
    running = new AbortController();
    const { signal } = running;
    const text = input.value;
    settled = attempt(signal, async () => {
      if (text.trim() === "") return show(null, ["Type a few words, or a question."]);
      await new Promise((resolve) => setTimeout(resolve, pause));
      signal.throwIfAborted();
      const found = await search({ text, ...picker.scope(), reading }, signal);
      if (!signal.aborted) show(found, describe(found, text, retype));
    });
  }

  function showMore(): Promise<void> {
    const { signal } = running;
    more.hidden = true;
    settled = settled.then(() =>
      attempt(signal, async () => {
        const next = await answer?.more(rows.length);
        if (!next || signal.aborted) return;
        rows.append(next.rows);
        more.hidden = !next.hasMore;
        status.textContent = countOf(rows.length, next.hasMore);
      }),
    );
    return settled;
  }

  async function attempt(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    const waiting = setTimeout(() => signal.aborted || status.replaceChildren("Searching…"), PATIENCE_MILLISECONDS);
    rows.view.setAttribute("aria-busy", "true");
    try {
      await work();
    } catch (error) {
      if (signal.aborted) return;
      show(null, []);
      fail(errorMessage(error), () => ask(0));
    } finally {
      clearTimeout(waiting);
      if (!signal.aborted) rows.view.removeAttribute("aria-busy");
    }
  }

  function show(found: PageAnswer | null, message: (Node | string)[]): void {
    answer = found;
    rows.replace(found?.rows ?? []);
    more.hidden = !found?.hasMore;
    list.scrollTop = 0;
    status.replaceChildren(...message);
  }

  function retype(text: string): void {
    input.value = text;
    input.focus();
    ask(0);
  }

  addStyles(root, css);
  more.className = "more";
  more.hidden = true;
  status.before(picker.view);
  dialog.append(list, element("div", { class: "keys", "aria-hidden": "true" }, ...keys));
  input.addEventListener("input", () => ask(isOnlySymbols(input.value) ? PAUSE_AFTER_SIGNS : PAUSE_MILLISECONDS));
  // A link into the same page would leave the dialog open above its target.
  rows.view.addEventListener(
    "click",
    ({ ctrlKey, metaKey, shiftKey }) => ctrlKey || metaKey || shiftKey || dialog.close(),
  );
  ask(0);

  /** A key acts on the rows of what was typed before it, and on no later ones. */
  async function whenSettled(act: () => void): Promise<void> {
    const { signal } = running;
    await settled;
    if (!signal.aborted && dialog.open) act();
  }
  return {
    follow: () => whenSettled(() => rows.follow()),
    move: (step) =>
      whenSettled(async () => {
        if (step > 0 && rows.isAtEnd && !more.hidden) await showMore();
        rows.move(step);
      }),
  };
};

const countOf = (rows: number, hasMore: boolean) => `${hasMore ? "The best " : ""}${plural(rows, "result")}.`;

function describe(answer: PageAnswer, typed: string, retype: (text: string) => void): (Node | string)[] {
  const { rows, hasMore, corrected, offered, problem } = answer;
  const sentences = [
    rows.length > 0 ? countOf(rows.length, hasMore) : `Nothing was found for ${quotedList([typed.trim()])}.`,
    ...corrected.map(({ typed, read }) => `${quotedList([typed])} was read as ${quotedList([read])}.`),
    ...(problem ? [problem] : []),
  ].join(" ");
  return offered
    ? [`${sentences} `, button(`Search for ${quotedList([offered])}`, () => retype(offered))]
    : [sentences];
}
