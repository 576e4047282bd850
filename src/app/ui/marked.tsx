import type { ReactNode } from "react";
import type { MarkedText, Passage } from "../../protocol/types.ts";

export function Marked({ text, marks }: MarkedText) {
  const parts: ReactNode[] = [];
  let shown = 0;
  for (const { start, end } of marks) {
    parts.push(text.slice(shown, start), <mark key={start}>{text.slice(start, end)}</mark>);
    shown = end;
  }
  parts.push(text.slice(shown));
  return parts;
}

/** A passage with an ellipsis at each cut. The no-break spaces keep one from standing alone on a line. */
export function MarkedPassage({ passage }: { passage: Passage }) {
  return (
    <>
      {passage.cutBefore && "…\u00a0"}
      <Marked text={passage.text} marks={passage.marks} />
      {passage.cutAfter && "\u00a0…"}
    </>
  );
}
