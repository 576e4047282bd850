export const DIALOGS = "[role=dialog], [role=alertdialog]";

export function focusContent(): void {
  document.getElementById("main")?.focus({ preventScroll: true });
}

/**
 * Focuses the reader's text. If the reader is still opening, this focuses the main content, and the reader takes over
 * once it is there.
 */
export function focusReader(): void {
  const text = document.querySelector<HTMLElement>(".reader-pane:not([inert]) .reader-scroll");
  if (text) text.focus({ preventScroll: true });
  else focusContent();
}

export function focusSearch(): void {
  const input = document.querySelector<HTMLInputElement>("search :is(input, textarea)");
  input?.focus();
  input?.select();
}

/** Focuses the topmost row in sight, or the first link of the contents. Returns whether there is one. */
export function focusFirstRow(): boolean {
  const top = document.querySelector(".row-scroller")?.getBoundingClientRect().top ?? 0;
  const links = [...document.querySelectorAll<HTMLElement>(".row-link, .guide a")];
  const link = links.find((candidate) => candidate.getBoundingClientRect().top >= top);
  link?.focus();
  return link !== undefined;
}

/** Focuses a row of the list, or else the content if that row is not in the page. */
export function focusRow(index: number | undefined): void {
  const link = document.querySelector<HTMLElement>(`.row[data-index="${index}"] .row-link`);
  if (link) link.focus({ preventScroll: true });
  else focusContent();
}

/**
 * Moves the focus to the content when a focused button or dialog is removed and nothing else takes the focus, which
 * the browser would leave on the body. A closing dialog returns the focus to the button that opened it, but that
 * button may be gone too.
 */
export function catchLostFocus(): void {
  let focused: Element | null = null;
  const refocus = () => {
    if (document.activeElement === document.body && !document.querySelector(DIALOGS)) focusContent();
  };
  const removals = new MutationObserver(() => {
    if (focused?.isConnected) return;
    removals.disconnect();
    // The owner of the element may know a better place. React Aria takes one frame to find it, so this waits for two.
    requestAnimationFrame(() => requestAnimationFrame(refocus));
  });
  addEventListener("focusin", ({ target }) => {
    focused = target instanceof Element ? (target.closest(DIALOGS) ?? target.closest("button")) : null;
    if (focused) removals.observe(document.body, { childList: true, subtree: true });
    else removals.disconnect();
  });
}
