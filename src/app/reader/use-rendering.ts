import { useEffect, useState } from "react";
import { renderInWorker } from "../../client/renderer.ts";
import { type Files, hasLine, type Rendering } from "../../protocol/types.ts";
import { errorMessage } from "../../util/format.ts";
import { client, useLibraryPart } from "../explorer/use-library.ts";
import { useRevision } from "../explorer/use-revision.ts";
import { resultListKey } from "../results/open-row.ts";
import { useDebounced } from "../ui/use-debounced.ts";
import { useViewPart } from "../view/use-view.ts";
import { askForHighlights, type OpenDocument } from "./use-open-document.ts";
import { usePageAround, useResolved } from "./use-resolved.ts";

export interface DocumentRendering extends Rendering {
  /** The text of the open file that was rendered. */
  readonly text: string;
  /** Two renderings have the same key if only the library has changed between them. */
  readonly key: string;
}

interface RenderingState {
  readonly rendering?: DocumentRendering;
  /** The reason why there is no rendering, worded as the end of a sentence. */
  readonly failure?: string;
}

function looksTheSame(a: DocumentRendering, b: DocumentRendering): boolean {
  const content = ({ key, title, htmlParts, markKey, matches, images, formulas }: DocumentRendering) =>
    JSON.stringify([key, title, htmlParts, matches, [...images], formulas]).replaceAll(markKey, "");
  return content(a) === content(b);
}

/** Returns the line of the heading that the URL's anchor names, if the build leaves that heading out. */
function useSkippedHeading(path: string): number | null {
  const anchor = useViewPart("anchor");
  const resolved = useResolved(path).data;
  const line = anchor === null ? undefined : resolved?.appearances[0]?.sections.find(({ id }) => id === anchor)?.line;
  return line !== undefined && hasLine(resolved?.inclusions[0]?.skipped ?? [], line) ? line : null;
}

/**
 * Renders the open document, and again whenever the query or the library changes. Meanwhile the old rendering stays,
 * and it stays for good if the new one is alike, so that opened blocks and loaded images are kept.
 */
export function useRendering(latest: OpenDocument): RenderingState {
  // Aborting a rendering terminates its worker, so rendering waits for a pause in the typing.
  const { source, highlights, request } = useDebounced(latest);
  const isLibraryReady = useLibraryPart((library) => library.phase === "ready");
  const revision = useRevision();
  const readyRevision = isLibraryReady ? revision : null;
  const showsConditionalText = useViewPart("conditional");
  const page = usePageAround(source.path);
  const wantedLine = useSkippedHeading(source.path);
  const variant = `${showsConditionalText} ${page}`;
  const [state, setState] = useState<RenderingState & { variant?: string }>({});
  useEffect(() => {
    if (!source.isDocument) return setState({ failure: "it is no AsciiDoc document", variant });
    if (page === undefined) return;
    const abort = new AbortController();
    const files: Files = {
      readDocument: (...args) => client.read("readDocument", args),
      resolved: (...args) => client.read("resolved", args),
      highlights: (paths) => askForHighlights(client, request, paths, abort.signal),
    };
    const show = (rendered: Rendering) => {
      const rendering = { ...rendered, text: source.text, key: `${wantedLine} ${resultListKey(request)}` };
      setState((old) => ({
        rendering: old.rendering && looksTheSame(old.rendering, rendering) ? old.rendering : rendering,
        variant,
      }));
    };
    renderInWorker(source, { page, showsConditionalText, wantedLine }, highlights, files, abort.signal).then(
      (rendering) => abort.signal.aborted || show(rendering),
      (error) => abort.signal.aborted || setState({ failure: errorMessage(error), variant }),
    );
    return () => abort.abort();
  }, [source, highlights, request, page, showsConditionalText, wantedLine, variant, readyRevision]);
  return state.variant === variant ? state : {};
}
