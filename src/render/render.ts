import type { ReadableFile } from "../asciidoc/document.ts";
import { type Stop, stopFrom } from "../search/snippets/stops.ts";
import { colour } from "./colour.ts";
import { convert } from "./convert.ts";
import { type Files, remembering } from "./files.ts";
import { markHtml, type Span, textOf } from "./html-text.ts";
import { locateStops } from "./locate.ts";
import { PageSource } from "./page-source.ts";
import { insertProbes } from "./probes.ts";
import { CUT, withoutSigns } from "./signs.ts";

/** About as much HTML as the page can clean and lay out without a pause. */
const CHUNK_LENGTH = 16_000;
/** A block cannot be cut, and one with more HTML than this would hold up the page for seconds. */
const MAX_BLOCK_LENGTH = 2_000_000;
/** Later stops are shown in the source only. */
const MAX_MARKED_STOPS = 20_000;

/** HTML that is not yet safe. */
export interface Rendering {
  /** Empty for a document without a header. */
  readonly title: string;
  readonly chunks: readonly string[];
  /** Matches are `<mark data-stop="{markKey}{index}">`. A document cannot guess the key, so it cannot forge one. */
  readonly markKey: string;
  /** The ids that a link within the document can reach. */
  readonly anchors: ReadonlySet<string>;
  /** By `destinationKey`: the paths of its images. */
  readonly images: ReadonlyMap<string, string>;
}

export interface RenderOptions {
  /** The page to show the document within. Null for the document alone. */
  readonly page: string | null;
  readonly showsConditionalText: boolean;
}

/** What is shown is always converted from the untouched source, so marking cannot change how it renders. */
export async function render(
  document: ReadableFile,
  { page, showsConditionalText }: RenderOptions,
  stops: readonly Stop[],
  library: Files,
): Promise<Rendering> {
  const { text, bodyStart } = document;
  const path = page ?? document.path;
  const files = remembering(library);
  const { attributes } = await files.resolved(path);
  const pageWith = (text: string) => new PageSource(files, { path: document.path, text, showsConditionalText });
  const source = text.slice(0, bodyStart).replace(/[^\n]/g, " ") + withoutSigns(text.slice(bodyStart));
  const shown = pageWith(source);
  const html = await convert(attributes, { path, source: shown, colour });
  let spans: Span[] = [];
  if (stopFrom(stops, bodyStart) < stops.length) {
    const probed = insertProbes(source, stops.slice(0, MAX_MARKED_STOPS));
    const probedHtml = await convert(attributes, { path, source: pageWith(probed.text), colour: (code) => code });
    spans = locateStops({ source, shown: textOf(html), probed: textOf(probedHtml) }, stops, probed.probes);
  }
  const markKey = `${crypto.getRandomValues(new Uint32Array(1))[0]}-`;
  const [title, ...blocks] = markHtml(html, spans, (stop) => `<mark data-stop="${markKey}${stop}">`).split(CUT);
  if (blocks.some((block) => block.length > MAX_BLOCK_LENGTH)) throw new Error("one of its blocks is too large");
  const anchors = new Set(Array.from(html.matchAll(/ (?:id|name)=["']([^"']+)/g), (found) => textOf(found[1])));
  const images = new Map<string, string>();
  for (const [key, found] of shown.destinations) {
    // An image in passthrough HTML is asked for without `imagesdir`.
    if (key.startsWith("image "))
      images.set(key, found.path).set(key.split("\n")[0], images.get(key.split("\n")[0]) ?? found.path);
  }
  return { title, chunks: inChunks(blocks), markKey, anchors, images };
}

function inChunks(blocks: readonly string[]): string[] {
  const chunks = [""];
  for (const block of blocks) {
    if (chunks[chunks.length - 1].length > CHUNK_LENGTH) chunks.push("");
    chunks[chunks.length - 1] += block;
  }
  return chunks;
}
