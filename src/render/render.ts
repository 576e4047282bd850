// Renders a document for the reader, with the query's matches marked.
//
// Asciidoctor keeps no source offsets, so the page is converted twice. The first conversion, of the untouched source,
// is the one that is shown. The second has an invisible probe in each matched word, and only tells where the matches
// went. Marking therefore cannot change how a document renders.

import type { ReadableFile } from "../asciidoc/document.ts";
import type { ResolvedFile } from "../context/resolved-file.ts";
import { type Highlight, isInHiddenField } from "../search/snippets/highlights.ts";
import { sectionAtLine } from "../text/sections.ts";
import { LineIndex } from "../util/line-index.ts";
import { append, unique } from "../util/lists.ts";
import { colour } from "./colour.ts";
import { convert } from "./convert.ts";
import { type Files, withCache } from "./files.ts";
import { type Formula, typeset } from "./formulas.ts";
import { escapeHtml, markHtml, textOf } from "./html-text.ts";
import { locateProbes } from "./locate.ts";
import { type MatchInFile, matchesInPage, type PageMatch } from "./page-matches.ts";
import { PageSource, type ShownFile } from "./page-source.ts";
import { insertProbes, type Probe, type ProbeTarget } from "./probes.ts";
import { CUT } from "./sentinels.ts";

/** A chunk has about as much HTML as the page can sanitise and lay out without a pause. */
const PART_LENGTH = 16_000;
/** A block cannot be cut, and one with more HTML than this would hold up the page for seconds. */
const MAX_BLOCK_LENGTH = 2_000_000;
/** Matches past this number are shown in the source only. */
const MAX_MARKED_MATCHES = 20_000;
/** A condition's note is moved in front of the character that it was wrapped around, so that it splits no mark. */
const CONDITION_NOTE = /(<span class="condition" title="[^"]*">)([^<]*)<\/span>/g;

/** A document as HTML that is not yet sanitised. */
export interface Rendering {
  /** The title is empty for a document without a header. */
  readonly title: string;
  readonly htmlParts: readonly string[];
  /** The matches in reading order. Those of the open document are listed even if the HTML has no mark for them. */
  readonly matches: readonly PageMatch[];
  /** A match is `<mark data-match="{markKey}{index}">`. A document cannot guess the key, so it cannot forge a mark. */
  readonly markKey: string;
  /** The MathML for each `data-formula` index, or null where the formula's source stays. */
  readonly formulas: readonly (string | null)[];
  /** The ids that a link within the document can reach. */
  readonly anchors: ReadonlySet<string>;
  /** The image files by `destinationKey`. The hash lets the reader notice that an image has been replaced. */
  readonly images: ReadonlyMap<string, { readonly path: string; readonly hash?: number }>;
}

export interface RenderOptions {
  /** The page to show the document within, or null for the document alone. */
  readonly page: string | null;
  readonly showsConditionalText: boolean;
  /** A line that is shown even if it stands in a skipped branch, such as the heading that a link leads to. */
  readonly wantedLine: number | null;
}

export async function render(
  document: ReadableFile,
  options: RenderOptions,
  highlights: readonly Highlight[],
  library: Files,
): Promise<Rendering> {
  const path = options.page ?? document.path;
  const files = withCache(library);
  const { attributes } = await files.resolved(path);
  const wantedLines = linesToShow(document.text, highlights, await files.resolved(document.path), options.wantedLine);
  const open = { path: document.path, text: document.text, wantedLines, setsAttributes: options.showsConditionalText };
  const source = new PageSource(files, open);
  const formulas: Formula[] = [];
  const html = await convert(attributes, { path, source, colour, formulas });

  const candidates = await matchesInPage(source.shownFiles, { path: document.path, highlights }, files);
  const targets = probeTargets(source.shownFiles, candidates.slice(0, MAX_MARKED_MATCHES));
  const probes: Probe[] = [];
  const probedFiles = source.shownFiles.map((file) => {
    const inFile = targets.get(file);
    return inFile && { path: file.path, text: insertProbes(file, inFile, probes) };
  });
  const probedSource = new PageSource(files, open, probedFiles);
  const probedHtml =
    probes.length === 0
      ? html
      : await convert(attributes, { path, source: probedSource, colour: (code) => code, formulas: [] });
  const located = locateProbes(textOf(html), textOf(probedHtml), probes);

  const listed = matchesToList(candidates, new Set(located.matches.map(({ match }) => match)));
  const indexes = new Map(listed.map((match, index) => [match, index]));
  const markKey = `${crypto.getRandomValues(new Uint32Array(1))[0]}-`;
  const asCondition = ({ condition }: { condition: string }) => `class="condition" title="${escapeHtml(condition)}"`;
  const asMatch = ({ match }: { match: PageMatch }) => `data-match="${markKey}${indexes.get(match)}"`;
  const noted = markHtml(html, located.branchStarts, "span", asCondition).replace(CONDITION_NOTE, "$1</span>$2");
  const [title, ...blocks] = markHtml(noted, located.matches, "mark", asMatch).split(CUT);
  if (blocks.some((block) => block.length > MAX_BLOCK_LENGTH)) throw new Error("one of its blocks is too large");
  return {
    title,
    htmlParts: joinIntoParts(blocks),
    matches: listed,
    markKey,
    formulas: await typeset(formulas),
    anchors: new Set(Array.from(html.matchAll(/ (?:id|name)=["']([^"']+)/g), (found) => textOf(found[1]))),
    images: imagesOf(source),
  };
}

/** Returns the lines of the matches that a reader could see, and the lines of the headings above them. */
function linesToShow(
  text: string,
  highlights: readonly Highlight[],
  resolved: ResolvedFile,
  wanted: number | null,
): number[] {
  const index = new LineIndex(text);
  const lines = highlights.flatMap((highlight) => (isInHiddenField(highlight) ? [] : index.lineOf(highlight.start)));
  // A search of the file as written also matches the conditions themselves, which is no reason to show their text.
  const isCondition = (line: number) => /^(?:ifn?def::[^[]*\[\]|ifeval::.*|endif::.*)\s*$/.test(index.textOf(line));
  const shown = unique(lines).filter((line) => !isCondition(line));
  const [appearance] = resolved.appearances;
  const headings = shown.flatMap((line) => {
    const section = appearance && sectionAtLine(appearance, line);
    return section && section.number > 0 ? section.line : [];
  });
  return [...shown, ...headings, ...(wanted === null ? [] : [wanted])].sort((a, b) => a - b);
}

function probeTargets(shownFiles: readonly ShownFile[], matches: readonly MatchInFile[]) {
  const targets = new Map<ShownFile, ProbeTarget[]>();
  for (const { file, highlight, match } of matches) append(targets, file, { ...highlight, marks: match });
  for (const file of shownFiles) {
    for (const branch of file.revealed) {
      const { source } = file;
      const [start, end] = [source.startOf(branch.firstLine), source.endOf(Math.min(branch.lastLine, source.count))];
      append(targets, file, { start, end, field: "content", marks: branch });
    }
  }
  return targets;
}

/** Keeps the matches that were found in the HTML, and once each those of the open document that only its source has. */
function matchesToList(candidates: readonly MatchInFile[], located: ReadonlySet<PageMatch>): PageMatch[] {
  const listedHighlights = new Set(candidates.flatMap(({ match, highlight }) => (located.has(match) ? highlight : [])));
  return candidates.flatMap(({ match, highlight, isInOpenFile }) => {
    const isOnlyInSource = isInOpenFile && !listedHighlights.has(highlight);
    listedHighlights.add(highlight);
    return located.has(match) || isOnlyInSource ? match : [];
  });
}

function imagesOf({ destinations }: PageSource): Rendering["images"] {
  const images = new Map<string, { path: string; hash?: number }>();
  for (const [key, image] of destinations) {
    if (!key.startsWith("image ")) continue;
    // An image in passthrough HTML is asked for without `imagesdir`.
    const [withoutImagesdir] = key.split("\n");
    images.set(key, image).set(withoutImagesdir, images.get(withoutImagesdir) ?? image);
  }
  return images;
}

function joinIntoParts(blocks: readonly string[]): string[] {
  const htmlParts = [""];
  for (const block of blocks) {
    if (htmlParts[htmlParts.length - 1].length > PART_LENGTH) htmlParts.push("");
    htmlParts[htmlParts.length - 1] += block;
  }
  return htmlParts;
}
