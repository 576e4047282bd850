import { expose, proxy, transfer } from "comlink";
import type { ProjectSettings } from "../analysis/analyzer.ts";
import type { AnalyzerSpec } from "../analysis/analyzers.ts";
import { type Indexed, type IndexJob, indexBatch, indexPostings, outlineBatch } from "../index/index-batch.ts";
import type { Segment } from "../index/segment.ts";
import { segmentBuffers } from "../index/segment-bytes.ts";
import { holdLifeLock } from "../protocol/supervised-worker.ts";
import { SliceHost } from "../search/engine/slice-host.ts";
import { loadRegexEngine } from "../search/terms/regex.ts";

const moved = (indexed: Indexed) => transfer(indexed, segmentBuffers(indexed.stored.segment));

/** It does not see a query before it has to plan it, so it gets ready for a regex with its first segment. */
class PoolSliceHost extends SliceHost {
  override async add(segment: Segment): Promise<void> {
    super.add(segment);
    await loadRegexEngine();
  }
}

const api = {
  outlineBatch,
  indexBatch: async (job: IndexJob, projects: ProjectSettings) => moved(await indexBatch(job, projects)),
  indexPostings: async (job: IndexJob, analyzer: AnalyzerSpec) => moved(await indexPostings(job, analyzer)),
  slices: proxy(new PoolSliceHost()),
};

export type PoolWorkerApi = typeof api;

expose(api);
holdLifeLock();
