import type { ProjectSettings } from "../analysis/analyzer.ts";
import { type AnalyzerSpec, analyzerFor, analyzerInput } from "../analysis/analyzers.ts";
import { asciidocAnalyzer } from "../analysis/asciidoc.ts";
import { detectLanguage } from "../analysis/languages/detect-language.ts";
import type { ScannedDocument, SourceDocument } from "../asciidoc/document.ts";
import { PostingsBuilder } from "./postings-builder.ts";
import type { DocumentRecord, Postings, Segment } from "./segment.ts";

export interface IndexedSource extends SourceDocument {
  readonly hash: number;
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
  // One document at a time, so that the many objects of its scan are collected while that is still cheap.
  function* scanning() {
    for (const source of sources) {
      const input = analyzerInput(source);
      records.push(recordOf(source, input.scanned()));
      for (const message of input.scanned().notices) notices.push({ path: source.path, message });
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
  sources: readonly SourceDocument[],
  spec: AnalyzerSpec,
  builder = new PostingsBuilder(),
): Postings {
  return builder.build(analyzerFor(spec), sources.map(analyzerInput));
}

function recordOf({ path, hash, inputs }: IndexedSource, scanned: ScannedDocument): DocumentRecord {
  const { metadata, read } = scanned;
  const headings = new Set<string>();
  for (const { field, start, end } of read.blocks) if (field === "heading") headings.add(read.text.slice(start, end));
  return { path, ...metadata, headings: [...headings], language: detectLanguage(scanned) ?? undefined, hash, inputs };
}
