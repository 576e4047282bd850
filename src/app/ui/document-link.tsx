import type { ComponentProps, MouseEvent, SyntheticEvent } from "react";
import { setView, viewHref } from "../view/use-view.ts";
import type { View } from "../view/view.ts";

interface DocumentLinkProps extends Pick<ComponentProps<"a">, "className" | "title" | "aria-current" | "children"> {
  doc: string;
  /** Further changes to the view, such as the pane or the match to open. */
  view?: Partial<View>;
  onOpen?: () => void;
}

/** Opens a document in the reader. It is a real link, so that it also opens in a new tab. */
export function DocumentLink({ doc, view, onOpen, ...link }: DocumentLinkProps) {
  const change = { doc, at: null, anchor: null, line: null, page: null, ...view };
  const open = (event: MouseEvent<HTMLAnchorElement>) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    // Safari does not focus a clicked link, and the reader gives focus back to where it was.
    event.currentTarget.focus();
    setView(change);
    onOpen?.();
  };
  // The link does not render again at each change of the view, so its `href` is refreshed just before it can be used.
  const refresh = ({ currentTarget }: SyntheticEvent) => currentTarget.setAttribute("href", viewHref(change));
  return <a {...link} href={viewHref(change)} onClick={open} onFocus={refresh} onPointerEnter={refresh} />;
}
