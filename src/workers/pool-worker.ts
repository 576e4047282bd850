import { expose, proxy, transfer } from "comlink";
import type { ProjectSettings } from "../analysis/analyzer.ts";
import type { AnalyzerSpec } from "../analysis/analyzers.ts";
import { type Indexed, type IndexJob, indexBatch, indexPostings, outlineBatch } from "../index/index-batch.ts";
import { segmentBuffers } from "../index/segment-bytes.ts";
import { holdLifeLock } from "../protocol/supervised-worker.ts";
import { SliceHost } from "../search/engine/slice-host.ts";

const moved = (indexed: Indexed) => transfer(indexed, segmentBuffers(indexed.stored.segment));

const api = {
  outlineBatch,
  indexBatch: async (job: IndexJob, projects: ProjectSettings) => moved(await indexBatch(job, projects)),
  indexPostings: async (job: IndexJob, analyzer: AnalyzerSpec) => moved(await indexPostings(job, analyzer)),
  slices: proxy(new SliceHost()),
};

export type PoolWorkerApi = typeof api;

expose(api);
holdLifeLock();
