import type { ProjectSettings } from "../../analysis/analyzer.ts";
import { analyzerFor } from "../../analysis/analyzers.ts";
import { asciidocAnalyzer } from "../../analysis/asciidoc.ts";
import { DEFAULT_PROJECT_SETTINGS } from "../../analysis/project-settings.ts";
import { mergePostings } from "../../index/merge-postings.ts";
import { PostingsBuilder } from "../../index/postings-builder.ts";
import { type DocumentRecord, type Postings, segmentBatches } from "../../index/segment.ts";
import { deserialize } from "../../index/segment-bytes.ts";
import { indexBatch, indexPostings, postingsOf } from "../../jobs/index-batch.ts";
import type { SourceFile } from "../../jobs/source-files.ts";
import { append } from "../../util/lists.ts";

export interface IndexOptions {
  readonly projects: ProjectSettings;
  warn(message: string): void;
  onProgress(step: string, done: number, total: number): void;
}

/** The index of all of a site's documents, merged into one segment. */
export interface SiteIndex {
  readonly records: readonly DocumentRecord[];
  readonly postings: Postings;
  /** The postings of project names, by analyzer key. Those for the site's own settings come first. */
  readonly projects: ReadonlyMap<string, Postings>;
}

/** Indexes through the same functions as the page's workers, so that a site answers exactly as a dropped folder does. */
export async function indexDocuments(
  documents: readonly (SourceFile & { readonly size: number })[],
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
  for (const files of segmentBatches(documents)) {
    const job = { id: "", files };
    const { serialized, notices } = await indexBatch(job, projects, builder);
    const segment = deserialize(serialized);
    const postings = { ...segment.postings };
    for (const [key, spec] of specsByKey) postings[key] ??= postingsOf(await indexPostings(job, spec, builder));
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
