import type { ProjectSettings } from "../../analysis/analyzer.ts";
import { analyzerFor } from "../../analysis/analyzers.ts";
import { asciidocAnalyzer } from "../../analysis/asciidoc.ts";
import { DEFAULT_PROJECT_SETTINGS } from "../../analysis/project-settings.ts";
import { mergePostings } from "../../index/merge-postings.ts";
import { PostingsBuilder } from "../../index/postings-builder.ts";
import type { DocumentRecord, Postings } from "../../index/segment.ts";
import { SEGMENT_MAX_DOCUMENTS, SEGMENT_TARGET_BYTES } from "../../index/segment.ts";
import { unseal } from "../../index/segment-bytes.ts";
import type { DecodedFile } from "../../jobs/index-batch.ts";
import { indexBatch, indexPostings } from "../../jobs/index-batch.ts";
import type { Bytes } from "../../util/bytes.ts";
import { append, runsOf } from "../../util/lists.ts";

export interface PublishedDocument extends DecodedFile {
  readonly bytes: Bytes;
  readonly size: number;
}

export interface IndexOptions {
  readonly projects: ProjectSettings;
  warn(message: string): void;
  onProgress(step: string, done: number, total: number): void;
}

/** All documents as one segment. */
export interface SiteIndex {
  readonly records: readonly DocumentRecord[];
  readonly postings: Postings;
  /** By analyzer key, that of the site's own settings first. */
  readonly projects: ReadonlyMap<string, Postings>;
}

/** Indexes with the calls that the page's workers make for a drop. */
export async function indexDocuments(
  documents: readonly PublishedDocument[],
  { projects, warn, onProgress }: IndexOptions,
): Promise<SiteIndex> {
  // A link may ask for short names or for the default settings, and should not have to fetch every text for that.
  const specs = [projects, DEFAULT_PROJECT_SETTINGS]
    .flatMap((settings) => [settings, { ...settings, shortNames: true }])
    .map((settings) => ({ name: "projects" as const, projects: settings }));
  const specsByKey = new Map(specs.map((spec) => [analyzerFor(spec).key, spec]));
  const builder = new PostingsBuilder();
  const records: DocumentRecord[] = [];
  const byKey = new Map<string, Postings[]>();
  for (const files of runsOf(documents, SEGMENT_TARGET_BYTES, SEGMENT_MAX_DOCUMENTS)) {
    const job = { id: "", files };
    const { sealed, notices } = await indexBatch(job, projects, builder);
    const segment = unseal(sealed);
    const postings = { ...segment.postings };
    for (const [key, spec] of specsByKey)
      postings[key] ??= unseal((await indexPostings(job, spec, builder)).sealed).postings[key];
    for (const [key, each] of Object.entries(postings)) append(byKey, key, each);
    for (const { path, message } of notices) warn(`${path}: ${message}`);
    records.push(...segment.documents);
    onProgress("Indexing", records.length, documents.length);
  }
  const merged = (key: string) => mergePostings(byKey.get(key) ?? []);
  return {
    records,
    postings: merged(asciidocAnalyzer.key),
    projects: new Map(Array.from(specsByKey.keys(), (key) => [key, merged(key)])),
  };
}
