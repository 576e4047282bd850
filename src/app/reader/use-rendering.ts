import { useEffect, useState } from "react";
import { renderInWorker } from "../../client/renderer.ts";
import type { Files, Rendering } from "../../protocol/types.ts";
import { errorMessage } from "../../util/format.ts";
import { client, useLibraryPart } from "../explorer/use-library.ts";
import { useRevision } from "../explorer/use-revision.ts";
import { useViewPart } from "../view/use-view.ts";
import type { OpenDocument } from "./use-open-document.ts";
import { usePageAround } from "./use-resolved.ts";

const FILES: Files = {
  readDocument: (...args) => client.read("readDocument", args),
  resolved: (...args) => client.read("resolved", args),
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
    String([...a.images]) === String([...b.images]) &&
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
  const revision = useRevision();
  const readyRevision = isLibraryReady ? revision : null;
  const showsConditionalText = useViewPart("conditional") === "on";
  const page = usePageAround(source.path);
  const variant = `${showsConditionalText} ${page}`;
  const [outcome, setOutcome] = useState<Outcome & { variant?: string }>({});
  // It runs again after each change of the library, which may have changed its includes or attributes.
  useEffect(() => {
    if (!source.isDocument) return setOutcome({ failure: "it is no AsciiDoc document", variant });
    if (page === undefined) return;
    const abort = new AbortController();
    const show = (rendering: Rendering) =>
      setOutcome((old) => ({
        rendering: old.rendering && looksTheSame(old.rendering, rendering) ? old.rendering : rendering,
        variant,
      }));
    renderInWorker(source, { page, showsConditionalText }, stops, FILES, abort.signal).then(
      (rendering) => abort.signal.aborted || show(rendering),
      (error) => abort.signal.aborted || setOutcome({ failure: errorMessage(error), variant }),
    );
    return () => abort.abort();
  }, [source, stops, page, showsConditionalText, variant, readyRevision]);
  return outcome.variant === variant ? outcome : {};
}
