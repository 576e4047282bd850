import { useEffect } from "react";

const NAME = document.title;
const parts = { document: "", query: "" };

/**
 * Sets one part of the browser tab's title. The open document's title is used if there is one, and otherwise the query.
 */
export function useTabTitle(part: keyof typeof parts, text: string): void {
  useEffect(() => {
    const show = (shown: string) => {
      parts[part] = shown.trim().slice(0, 80);
      document.title = [parts.document || parts.query, NAME].filter(Boolean).join(" · ");
    };
    show(text);
    return () => show("");
  }, [part, text]);
}
