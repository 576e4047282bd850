import { formatNumber } from "../util/format.ts";

/** Shows progress as one line that is overwritten. A quick job shows nothing, and neither does a log or a pipe. */
export function progressOn(stream: { readonly isTTY?: boolean; write(text: string): unknown }) {
  let dueAt = performance.now() + 500;
  let isShown = false;
  const clear = () => {
    if (isShown) stream.write("\r\x1b[K");
    isShown = false;
  };
  return {
    clear,
    show(step: string, done: number, total: number): void {
      if (!stream.isTTY || performance.now() < dueAt) return;
      dueAt = performance.now() + 100;
      clear();
      stream.write(`${step} ${formatNumber(done)} of ${formatNumber(total)}`);
      isShown = true;
    },
  };
}
