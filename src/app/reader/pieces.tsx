import type { Piece } from "../../protocol/types.ts";

export function Pieces({ pieces, current }: { pieces: readonly Piece[]; current: number | null }) {
  return pieces.map(({ start, text, stop }) =>
    stop === null ? (
      text
    ) : (
      <mark key={start} aria-current={stop === current || undefined}>
        {text}
      </mark>
    ),
  );
}
