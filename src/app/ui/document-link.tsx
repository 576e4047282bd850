import type { MouseEvent, ReactNode, SyntheticEvent } from "react";
import { setView, viewHref } from "../view/use-view.ts";
import type { View } from "../view/view.ts";

interface DocumentLinkProps {
  doc: string;
  /** The offset of the match to open it at. */
  at?: number | null;
  /** Further changes to the view, such as the pane to open. */
  view?: Partial<View>;
  className?: string;
  title?: string;
  "aria-current"?: true;
  onOpen?: () => void;
  children: ReactNode;
}

/** Opens a document in the reader. It is a real link, so that it also opens in a new tab. */
export function DocumentLink({ doc, at = null, view, onOpen, ...link }: DocumentLinkProps) {
  const change = { doc, at, anchor: null, line: null, page: null, ...view };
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
