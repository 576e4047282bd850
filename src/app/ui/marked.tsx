import type { MarkedText, Snippet } from "../../protocol/types.ts";

/** Shows a text with each of its ranges in a `mark` element. The ranges must be in order and must not overlap. */
export function Marked({ text, marks }: MarkedText) {
  const parts = marks.flatMap(({ start, end }, at) => [
    text.slice(marks[at - 1]?.end ?? 0, start),
    // A mark is keyed by its position, so that React keeps its element when typing moves the range.
    <mark key={at}>{text.slice(start, end)}</mark>,
  ]);
  return [...parts, text.slice(marks.at(-1)?.end ?? 0)];
}

/** Shows a snippet with an ellipsis at each cut. No-break spaces keep an ellipsis from standing alone on a line. */
export function MarkedSnippet({ snippet }: { snippet: MarkedText & Pick<Snippet, "cutBefore" | "cutAfter"> }) {
  return (
    <>
      {snippet.cutBefore && "…\u00a0"}
      <Marked text={snippet.text} marks={snippet.marks} />
      {snippet.cutAfter && "\u00a0…"}
    </>
  );
}
