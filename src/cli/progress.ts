import { formatNumber } from "../util/format.ts";

/**
 * Reports progress on a stream. A quick job shows nothing. A terminal gets one line that is overwritten, and a log gets
 * a line now and then.
 */
export function progressOn(stream: Pick<NodeJS.WriteStream, "isTTY" | "write">) {
  const pause = stream.isTTY ? 100 : 2000;
  let dueAt = performance.now() + 500;
  let isShown = false;
  const clear = () => {
    if (isShown) stream.write("\r\x1b[K");
    isShown = false;
  };
  return {
    clear,
    show(step: string, done: number, total: number): void {
      if (performance.now() < dueAt) return;
      dueAt = performance.now() + pause;
      clear();
      stream.write(`${step} ${formatNumber(done)} of ${formatNumber(total)}${stream.isTTY ? "" : "\n"}`);
      isShown = stream.isTTY;
    },
  };
}
