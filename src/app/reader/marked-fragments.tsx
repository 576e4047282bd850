import type { TextFragment } from "../../protocol/types.ts";

export function MarkedFragments({
  fragments,
  current,
}: {
  fragments: readonly TextFragment[];
  current: number | null;
}) {
  return fragments.map(({ start, text, highlight }) =>
    highlight === null ? (
      text
    ) : (
      <mark key={start} aria-current={highlight === current || undefined}>
        {text}
      </mark>
    ),
  );
}
