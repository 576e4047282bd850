import { useEffect, useState } from "react";
import { renderInWorker } from "../../client/renderer.ts";
import type { Files, RenderAttributes, Rendering } from "../../protocol/types.ts";
import { errorMessage } from "../../util/format.ts";
import { client, useLibraryPart } from "../explorer/use-library.ts";
import { useRevision } from "../explorer/use-revision.ts";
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
  const revision = useRevision();
  const readyRevision = isLibraryReady ? revision : null;
  const conditional = useViewPart("conditional");
  const [outcome, setOutcome] = useState<Outcome & { conditional?: string }>({});
  // It runs again after each change of the library, which may have changed its includes or attributes.
  useEffect(() => {
    const abort = new AbortController();
    const render = (attributes: RenderAttributes) => {
      const soft = { ...(conditional === "on" && conditionAttributes(source.text)), ...attributes.soft };
      return renderInWorker(source, { ...attributes, soft }, stops, FILES, abort.signal);
    };
    if (!source.isDocument) return setOutcome({ failure: "it is no AsciiDoc document", conditional });
    const show = (rendering: Rendering) =>
      setOutcome((old) => ({
        rendering: old.rendering && looksTheSame(old.rendering, rendering) ? old.rendering : rendering,
        conditional,
      }));
    client
      .read("renderAttributes", [source.path])
      .then(render)
      .then(
        (rendering) => abort.signal.aborted || show(rendering),
        (error) => abort.signal.aborted || setOutcome({ failure: errorMessage(error), conditional }),
      );
    return () => abort.abort();
  }, [source, stops, conditional, readyRevision]);
  return outcome.conditional === conditional ? outcome : {};
}
