export const DIALOGS = "[role=dialog], [role=alertdialog]";

export function focusContent(): void {
  document.getElementById("main")?.focus({ preventScroll: true });
}

/** Focuses the reader's text. A reader that is still opening takes the focus from the content by itself. */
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
 * Many buttons go once they have done their job, and the browser then leaves the focus nowhere. This gives it to
 * the content. Dialogs look after their own. Returns the call that stops it.
 */
export function catchLostFocus(): () => void {
  let button: Element | null = null;
  const removals = new MutationObserver(() => {
    if (button?.isConnected) return;
    removals.disconnect();
    // A frame later, since the button's owner may know a better place.
    requestAnimationFrame(() => document.activeElement === document.body && focusContent());
  });
  const watch = ({ target }: FocusEvent) => {
    button = target instanceof HTMLButtonElement && !target.closest(DIALOGS) ? target : null;
    if (button) removals.observe(document.body, { childList: true, subtree: true });
    else removals.disconnect();
  };
  addEventListener("focusin", watch);
  return () => {
    removeEventListener("focusin", watch);
    removals.disconnect();
  };
}
