// Turns a site's HTML pages into the chunks of the search box's index. `format.ts` describes what each chunk holds.

import { asciidocAnalyzer } from "../../analysis/asciidoc.ts";
import { detectLanguage } from "../../analysis/languages/detect-language.ts";
import { readTextOf, type SectionText } from "../../html/page-text.ts";
import { mergePostings } from "../../index/merge-postings.ts";
import { PostingsBuilder } from "../../index/postings-builder.ts";
import { type DocumentRecord, segmentBatches } from "../../index/segment.ts";
import { isChangeList } from "../../search/open-segment.ts";
import type { SynonymGroups } from "../../search/request.ts";
import type { ScannedDocument, TextDocument } from "../../text/document.ts";
import type { DocumentLinks } from "../../text/links.ts";
import { packAppearances } from "../../text/sections.ts";
import { type Bytes, textHash } from "../../util/bytes.ts";
import { addCount, batchesOf, compareText, sum, unique } from "../../util/lists.ts";
import { chunkName, packChunk } from "../chunk.ts";
import { addSegment, chunkWriter } from "../publish/segment-chunks.ts";
import { type PageEntry, type PagesRoot, type SiteComponent, textChunkName, versionId } from "./format.ts";
import { type ByLanguage, type Labels, primaryLanguage } from "./labels.ts";
import { outlineOf } from "./site-outline.ts";
import { type SitePage, searchedPath, targetOf } from "./site-page.ts";

export interface PublishPagesOptions {
  readonly labels: ByLanguage<Labels>;
  readonly synonyms?: SynonymGroups;
  compress(bytes: Bytes): Uint8Array;
  onProgress?(step: string, done: number, total: number): void;
}

/** Chunk sizes before compression. They are smaller than a built site's, since a visitor asks only a question or two. */
const TERM_BYTES = 8000;
const TEXT_BYTES = 6000;

const SYMBOLS = /[^\p{L}\p{N}\s]+(?: [^\p{L}\p{N}\s]+)*/gu;

/** Returns the compressed chunks by name, and the name of the root. Equal input gives equal chunks. */
export function publishPages(
  given: readonly SitePage[],
  allComponents: readonly SiteComponent[],
  { labels, synonyms, compress, onProgress }: PublishPagesOptions,
): { chunks: Map<string, Uint8Array>; root: string } {
  const pages = given.toSorted((a, b) => compareText(a.path, b.path));
  const components = withIndexedVersions(allComponents, pages);
  const records: DocumentRecord[] = [];
  const symbols: string[] = [];
  function* scanning(batch: readonly { page: SitePage }[]) {
    for (const { page } of batch) {
      const input = textDocumentOf(page);
      const scanned = input.scanned();
      const language = detectLanguage(scanned) ?? undefined;
      const path = isChangeList({ path: input.path, title: page.title }) ? input.path : "";
      records.push({ ...scanned.metadata, path, language, hash: 0, inputs: "" });
      symbols.push(unique(input.text.match(SYMBOLS) ?? []).join("\n"));
      onProgress?.("Indexing", records.length, pages.length);
      yield input;
    }
  }
  const builder = new PostingsBuilder();
  const sized = pages.map((page) => ({ page, size: sum(page.sections.map(sizeOf)) }));
  const postings = mergePostings(
    segmentBatches(sized).map((batch) => builder.build(asciidocAnalyzer, scanning(batch))),
  );

  const { chunks, add } = chunkWriter(compress);
  const links = linksOf(pages, components);
  const segment = addSegment(add, { records, links, postings }, TERM_BYTES);
  const texts = pages.map((page, at) => {
    onProgress?.("Compressing", at, pages.length);
    return textChunksOf(page).map((data) => compress(packChunk({ data, parts: [] })));
  });
  const hash = textHash(texts.map((each) => each.map(chunkName)).join(" ")).toString(36);
  for (const [number, [entry, ...parts]] of texts.entries()) {
    chunks.set(textChunkName(hash, number), entry);
    for (const [part, bytes] of parts.entries()) chunks.set(textChunkName(hash, number, part), bytes);
  }
  const root: PagesRoot = {
    ...segment.data,
    ...outlineOf(pages),
    components,
    pageLanguages: pages.map(({ lang }) => primaryLanguage(lang ?? "")),
    boosts: Object.fromEntries(pages.flatMap(({ boost }, number) => (boost === undefined ? [] : [[number, boost]]))),
    labels: labels.map(([tag, each]) => [tag, add(each)]),
    synonyms: synonyms?.length ? add(synonyms) : undefined,
    textHash: hash,
    symbols: add(symbols),
  };
  return { chunks, root: add(root, segment.parts) };
}

/** Leaves out the versions and components that have no page in the index, so that the box does not offer them. */
function withIndexedVersions(components: readonly SiteComponent[], pages: readonly SitePage[]): SiteComponent[] {
  const indexed = new Set(pages.map(({ place }) => place && versionId(place.component, place.version)));
  return components.flatMap((component) => {
    const versions = component.versions.filter(({ name }) => indexed.has(versionId(component.name, name)));
    return versions.length > 0 ? { ...component, versions } : [];
  });
}

const sizeOf = ({ blocks }: SectionText) => sum(blocks.map(([, text]) => text.length));

function textDocumentOf({ path, title, lang, sections }: SitePage): TextDocument {
  const read = readTextOf(sections);
  const metadata = { title, authors: [], date: null, keywords: [], languages: [] };
  const scanned: ScannedDocument = { metadata, read, lang, notices: [] };
  return { path: searchedPath(path), text: read.text, scanned: () => scanned, withValues: () => null };
}

function textChunksOf({ path: file, address, trail, sections }: SitePage): [PageEntry, ...SectionText[][]] {
  const path = searchedPath(file);
  const outline = sections.map(({ title, level, id, parent }, number) => ({
    number,
    title,
    level,
    line: 1,
    id,
    parent: parent ?? trail,
  }));
  const appearance = { page: path, address, lines: null, variant: 0, opensInPage: false, sections: outline };
  const appearances = packAppearances([appearance], path);
  const sized = sections.map((section, number) => ({ section, number, size: sizeOf(section) }));
  const groups = [...batchesOf(sized, TEXT_BYTES)];
  const parts = groups.map((group) => group.map(({ section: { level, blocks } }) => ({ level, blocks })));
  if (parts.length === 1) return [{ path, appearances, sections: parts[0] }];
  return [{ path, appearances, firsts: groups.map(([{ number }]) => number) }, ...parts];
}

function linksOf(pages: readonly SitePage[], components: readonly SiteComponent[]): DocumentLinks[] {
  const linkedFrom = new Map<string | null, number>();
  for (const { address, links } of pages) {
    const targets = new Set(unique(links).map((link) => targetOf(link, address)));
    targets.delete(targetOf("", address));
    for (const target of targets) addCount(linkedFrom, target);
  }
  return pages.map(({ address, place }) => {
    const links = { linkedFrom: linkedFrom.get(targetOf("", address)) };
    if (!place) return links;
    const versions = components.find(({ name }) => name === place.component)?.versions ?? [];
    const version = {
      name: versionId(place.component, place.version),
      rank: versions.findIndex(({ name }) => name === place.version),
      key: versions.length > 1 ? textHash(`${place.component} ${place.key}`).toString(36) : undefined,
    };
    return { ...links, contents: [place.component], version };
  });
}
