import { useEffect, useState } from "react";
import { renderInWorker } from "../../client/renderer.ts";
import type { Files, Rendering } from "../../protocol/types.ts";
import { errorMessage } from "../../util/format.ts";
import { client, useLibraryPart } from "../explorer/use-library.ts";
import { useViewPart } from "../view/use-view.ts";
import { conditionAttributes } from "./conditions.ts";
import type { OpenDocument } from "./use-open-document.ts";

const FILES: Files = {
  readDocument: (...args) => client.read("readDocument", args),
  resolve: (...args) => client.read("resolve", args),
};

interface Outcome {
  readonly rendering?: Rendering;
  /** Why there is no rendering, as the end of a sentence. */
  readonly failure?: string;
}

function looksTheSame(a: Rendering, b: Rendering): boolean {
  const same = (htmlA: string, htmlB: string) => htmlA.replaceAll(a.markKey, b.markKey) === htmlB;
  return (
    same(a.title, b.title) &&
    a.chunks.length === b.chunks.length &&
    a.chunks.every((html, i) => same(html, b.chunks[i]))
  );
}

/**
 * Empty while it renders, except that a change in the library leaves the old rendering until the new one is done.
 * It stays for good if the two are alike, and with it the scroll position, opened folds and loaded images.
 */
export function useRendering({ source, stops }: OpenDocument): Outcome {
  const isLibraryReady = useLibraryPart((library) => library.phase === "ready");
  const conditional = useViewPart("conditional");
  const [outcome, setOutcome] = useState<Outcome & { conditional?: string }>({});
  // It runs again at the end of a load, which may have brought missing includes.
  useEffect(() => {
    const abort = new AbortController();
    const attributes = { ...(conditional === "on" && conditionAttributes(source.text)), ...source.attributes };
    const show = (rendering: Rendering) =>
      setOutcome((old) => ({
        rendering: old.rendering && looksTheSame(old.rendering, rendering) ? old.rendering : rendering,
        conditional,
      }));
    renderInWorker({ ...source, attributes }, stops, FILES, abort.signal).then(
      (rendering) => abort.signal.aborted || show(rendering),
      (error) => abort.signal.aborted || setOutcome({ failure: errorMessage(error), conditional }),
    );
    return () => abort.abort();
  }, [source, stops, conditional, isLibraryReady]);
  return outcome.conditional === conditional ? outcome : {};
}
