import { useEffect } from "react";

const NAME = document.title;
const parts = { document: "", query: "" };

/** The open document names the tab, or else the query does. */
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
