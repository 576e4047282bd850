// This module is loaded when the dialog first opens. It has the engine, and shows the rows below the input.

import { isOnlySymbols } from "../query/plain.ts";
import { BOX_CHUNKS } from "../site/pages/format.ts";
import { openPageSearch, type PageAnswer } from "../site/pages/page-search.ts";
import type { Visitor } from "../site/pages/visitor.ts";
import { attempt } from "../util/attempt.ts";
import { chunksAt } from "./chunks.ts";
import { describeAnswer, describeCount } from "./describe-answer.ts";
import { addStyles, button, element } from "./dom.ts";
import { type Frame, fetchManifest, loadResults, type Results, type ShowResults } from "./frame.ts";
import css from "./results.css?inline";
import { RowList } from "./row-list.ts";
import { scopePicker } from "./scope.ts";

/** A search waits this long for the next key, so that fast typing fetches nothing for half-typed words. */
const PAUSE_MILLISECONDS = 80;
/** A query of symbols alone waits longer. It needs a large chunk, and is mostly the start of something like `--force`. */
const PAUSE_AFTER_SYMBOLS = 600;
/** The status says that a search is running only once it has taken this long. */
const PATIENCE_MILLISECONDS = 300;

/** This module lies in a folder inside the box's folder, which lies at the top of the site. */
const BOX_URL = new URL(/* @vite-ignore */ "..", import.meta.url);
const SITE_URL = new URL("..", BOX_URL);

const chunks = chunksAt(new URL(`${BOX_CHUNKS}/`, BOX_URL));

export const showResults: ShowResults = async (frame, rootChunk) => {
  const { root, dialog, input, status } = frame;
  const index = await openPageSearch(chunks, rootChunk, visitorIn(frame));
  const { labels } = index;
  const picker = scopePicker(index, `adoc-search ${SITE_URL.pathname}`, () => ask(0));
  const rows = new RowList(input, SITE_URL, labels, () => dialog.close());
  const more = button(labels.more, () => {
    input.focus({ preventScroll: true });
    showMore();
  });
  const list = element("div", { class: "list" }, rows.view, more);
  const hints = Object.entries({ "↑ ↓": labels.choose, Enter: labels.open, Esc: labels.dismiss }).map(([key, use]) =>
    element("span", {}, element("kbd", {}, key), ` ${use}`),
  );
  const footer = element("div", { class: "keys", "aria-hidden": "true" }, ...hints);
  let running = new AbortController();
  let answer: PageAnswer | null = null;
  /** Settles when the rows are those of the latest query, or that query has failed. */
  let settled = Promise.resolve();
  /** After the site has been deployed again, these are the results of its new index, which replace the ones here. */
  let successor: Promise<Results | undefined> | undefined;

  function ask(pause: number): void {
    running.abort();
    running = new AbortController();
    const { signal } = running;
    const typed = input.value;
    const query = typed.trim();
    settled = runStep(signal, async () => {
      if (query === "") return show(null, [labels.prompt]);
      await new Promise((resolve) => setTimeout(resolve, pause));
      signal.throwIfAborted();
      const found = await index.search(typed, picker.scope(), signal);
      if (signal.aborted) return;
      show(found, describeAnswer(labels, found, query, retype));
      const detail = { query, rows: found.rows.length, hasMore: found.hasMore };
      dialog.dispatchEvent(new CustomEvent("adoc-search", { detail, bubbles: true, composed: true }));
    });
  }

  function showMore(): Promise<void> {
    const { signal } = running;
    more.hidden = true;
    settled = settled.then(() =>
      runStep(signal, async () => {
        const next = await answer?.more(rows.length);
        if (!next || signal.aborted) return;
        rows.append(next.rows);
        more.hidden = !next.hasMore;
        status.textContent = describeCount(labels, rows.length, next.hasMore);
      }),
    );
    return settled;
  }

  async function runStep(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    const waiting = setTimeout(() => signal.aborted || status.replaceChildren(labels.searching), PATIENCE_MILLISECONDS);
    rows.view.setAttribute("aria-busy", "true");
    try {
      await work();
    } catch (error) {
      if (signal.aborted) return;
      successor ??= switchToNewIndex();
      if (await successor) return;
      successor = undefined;
      if (signal.aborted) return;
      console.error(error);
      show(null, []);
      frame.fail(labels.failed, () => ask(0));
    } finally {
      clearTimeout(waiting);
      if (!signal.aborted) rows.view.removeAttribute("aria-busy");
    }
  }

  /** A new deployment deletes the old chunks. Returns undefined if there is none, or if it cannot be loaded yet. */
  async function switchToNewIndex(): Promise<Results | undefined> {
    try {
      const manifest = await fetchManifest(BOX_URL);
      if (manifest.root === rootChunk) return undefined;
      const results = await loadResults(frame, BOX_URL, manifest);
      running.abort();
      input.removeEventListener("input", onInput);
      for (const view of [picker.view, list, footer]) view.remove();
      return results;
    } catch {
      return undefined;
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

  const onInput = () => ask(isOnlySymbols(input.value) ? PAUSE_AFTER_SYMBOLS : PAUSE_MILLISECONDS);

  addStyles(root, css);
  input.placeholder = labels.placeholder;
  more.className = "more";
  more.hidden = true;
  status.before(picker.view);
  dialog.append(list, footer);
  picker.reveal();
  input.addEventListener("input", onInput);
  ask(0);

  /** A key acts on the rows of what was typed before it, and on no later ones. */
  async function whenSettled(act: () => void, pass: (results: Results) => void): Promise<void> {
    const { signal } = running;
    const typed = input.value;
    await settled;
    const next = await successor;
    if (!dialog.open || input.value !== typed) return;
    if (next) pass(next);
    else if (!signal.aborted) act();
  }
  return {
    follow: (inNewTab) =>
      whenSettled(
        () => rows.follow(inNewTab),
        (next) => next.follow(inNewTab),
      ),
    move: (step) =>
      whenSettled(
        async () => {
          if (step > 0 && rows.isAtEnd && !more.hidden) await showMore();
          rows.move(step);
        },
        (next) => next.move(step),
      ),
  };
};

function visitorIn({ script }: Frame): Visitor {
  const { component, version = "" } = script?.dataset ?? {};
  const { pathname } = location;
  const address = pathname.startsWith(SITE_URL.pathname) ? pathname.slice(SITE_URL.pathname.length) : "";
  const place = component === undefined ? undefined : { component, version };
  const path = attempt(() => decodeURIComponent(address)) ?? address;
  return { path, lang: document.documentElement.lang, place };
}
