import { proxy, type Remote, wrap } from "comlink";
import type { Files, Highlight, ReadableFile, Rendering, RenderOptions, render } from "../protocol/types.ts";

const MAX_MEGABYTES = 4;
const MAX_SECONDS = 20;

interface Renderer {
  readonly worker: Worker;
  readonly render: Remote<typeof render>;
}

/** Idle workers are reused, since starting one takes longer than most renderings. */
const idle: Renderer[] = [];

function start(): Renderer {
  const worker = new Worker(new URL("../workers/render-worker.ts", import.meta.url), { type: "module" });
  return { worker, render: wrap<typeof render>(worker) };
}

/** Rejects with a message for the user. A rendering that is aborted, fails or runs too long ends its worker. */
export async function renderInWorker(
  document: ReadableFile,
  options: RenderOptions,
  highlights: readonly Highlight[],
  files: Files,
  signal: AbortSignal,
): Promise<Rendering> {
  if (document.text.length > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
  const renderer = idle.pop() ?? start();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const interruption = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`it took more than ${MAX_SECONDS} seconds`)), MAX_SECONDS * 1000);
    signal.addEventListener("abort", () => reject(signal.reason));
    renderer.worker.onerror = () => reject(new Error("the renderer did not start"));
  });
  try {
    const rendering = await Promise.race([renderer.render(document, options, highlights, proxy(files)), interruption]);
    idle.push(renderer);
    return rendering;
  } catch (error) {
    renderer.worker.terminate();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
