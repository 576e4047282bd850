import type { ProjectSettings } from "../analysis/analyzer.ts";
import { type AnalyzerSpec, analyzerFor } from "../analysis/analyzers.ts";
import { asciidocAnalyzer } from "../analysis/asciidoc.ts";
import { detectLanguage } from "../analysis/languages/detect-language.ts";
import type { TextDocument } from "../text/document.ts";
import { PostingsBuilder } from "./postings-builder.ts";
import type { DocumentRecord, Postings, Segment } from "./segment.ts";

/** A document to index, with the hash and the inputs that tell later whether it is stale. */
export interface IndexedSource extends Pick<DocumentRecord, "hash" | "inputs"> {
  /**
   * Returns a fresh document on each call, so that the objects of one scan can be garbage-collected before the next.
   */
  open(): TextDocument;
}

export interface BuiltSegment {
  readonly segment: Segment;
  readonly notices: { path: string; message: string }[];
}

/** Indexes documents for the default analyzer and for project names. Other postings are built when asked for. */
export function buildSegment(
  id: string,
  sources: readonly IndexedSource[],
  projects: ProjectSettings,
  builder = new PostingsBuilder(),
): BuiltSegment {
  const records: DocumentRecord[] = [];
  const notices: BuiltSegment["notices"] = [];
  // Documents are scanned one at a time, so that the many objects of a scan die young and are cheap to collect.
  function* scanning() {
    for (const source of sources) {
      const input = source.open();
      records.push(recordOf(source, input));
      for (const message of input.scanned().notices) notices.push({ path: input.path, message });
      yield input;
    }
  }
  const ofProjects = { name: "projects", projects } as const;
  const postings = {
    [asciidocAnalyzer.key]: builder.build(asciidocAnalyzer, scanning()),
    [analyzerFor(ofProjects).key]: buildPostings(sources, ofProjects, builder),
  };
  return { segment: { id, documents: records, postings }, notices };
}

export function buildPostings(
  sources: readonly IndexedSource[],
  spec: AnalyzerSpec,
  builder = new PostingsBuilder(),
): Postings {
  return builder.build(
    analyzerFor(spec),
    sources.map((source) => source.open()),
  );
}

function recordOf({ hash, inputs }: IndexedSource, { path, scanned }: TextDocument): DocumentRecord {
  const { metadata, structure } = scanned();
  return { path, ...metadata, language: detectLanguage(scanned()) ?? undefined, structure, hash, inputs };
}
