import type { ProjectSettings } from "../analysis/analyzer.ts";
import { type AnalyzerSpec, analyzerChain, analyzerFor, analyzerInput } from "../analysis/analyzers.ts";
import { detectLanguage } from "../analysis/languages/detect-language.ts";
import type { ScannedDocument, SourceDocument } from "../asciidoc/document.ts";
import { postingsOf } from "./postings-builder.ts";
import type { DocumentRecord, Postings, Segment } from "./segment.ts";

export interface IndexedSource extends SourceDocument {
  readonly hash: number;
}

export interface BuiltSegment {
  readonly segment: Segment;
  readonly notices: { path: string; message: string }[];
}

/** Indexes documents for the default analyzer and for project names. Other postings are built when asked for. */
export function buildSegment(id: string, sources: readonly IndexedSource[], projects: ProjectSettings): BuiltSegment {
  // Each step runs over all documents before the next, which keeps its tables in the processor's cache.
  const inputs = sources.map(analyzerInput);
  const records = inputs.map(({ scanned }, at) => recordOf(sources[at], scanned()));
  const notices = inputs.flatMap(({ source: { path }, scanned }) =>
    scanned().notices.map((message) => ({ path, message })),
  );
  const analyzers = analyzerChain("asciidoc", projects).map(analyzerFor);
  const postings = Object.fromEntries(analyzers.map((analyzer) => [analyzer.key, postingsOf(analyzer, inputs)]));
  // The records' strings are slices of whole documents until they are copied.
  const documents: DocumentRecord[] = JSON.parse(JSON.stringify(records));
  return { segment: { id, documents, postings }, notices };
}

export function buildPostings(sources: readonly SourceDocument[], spec: AnalyzerSpec): Postings {
  return postingsOf(analyzerFor(spec), sources.map(analyzerInput));
}

function recordOf({ path, hash, inputs }: IndexedSource, scanned: ScannedDocument): DocumentRecord {
  const { metadata, read } = scanned;
  const headings = new Set<string>();
  for (const { field, start, end } of read.blocks) if (field === "heading") headings.add(read.text.slice(start, end));
  return { path, ...metadata, headings: [...headings], language: detectLanguage(scanned) ?? undefined, hash, inputs };
}
