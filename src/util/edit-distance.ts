/**
 * Counts the insertions, deletions, replacements and swaps of neighbouring code points that turn one text into the
 * other.
 */
export function editDistance(from: string, to: string): number {
  const a = [...from];
  const b = [...to];
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const replace = last[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swap = isSwap ? beforeLast[column - 2] + 1 : replace;
      current.push(Math.min(replace, swap, last[column] + 1, current[column - 1] + 1));
    }
    beforeLast = last;
    last = current;
  }
  return last[b.length];
}
