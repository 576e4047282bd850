import { expose, proxy, transfer } from "comlink";
import type { ProjectSettings } from "../analysis/analyzer.ts";
import type { AnalyzerSpec } from "../analysis/analyzers.ts";
import { PostingsBuilder } from "../index/postings-builder.ts";
import type { Segment } from "../index/segment.ts";
import type { OutlineJob, OutlineResult } from "../jobs/index-batch.ts";
import { type IndexJob, type IndexResult, indexBatch, indexPostings, outlineBatch } from "../jobs/index-batch.ts";
import { holdLifeLock } from "../protocol/supervised-worker.ts";
import { SliceHost } from "../search/engine/slice-host.ts";
import { loadRegexEngine } from "../search/terms/regex.ts";
import { type PackedAnswer, type PackedJob, unpackJob } from "./packed-job.ts";

/** An idle worker frees its builder's tables after this long, because one that holds a slice is never terminated. */
const KEEP_BUILDER_MILLISECONDS = 10_000;

let builder: PostingsBuilder | undefined;
let release: ReturnType<typeof setTimeout> | undefined;

async function index<Options>(
  build: (job: IndexJob, options: Options, builder: PostingsBuilder) => Promise<IndexResult>,
  packed: PackedJob<IndexJob>,
  options: Options,
): Promise<PackedAnswer<IndexResult>> {
  clearTimeout(release);
  builder ??= new PostingsBuilder();
  const result = await build(unpackJob(packed), options, builder);
  release = setTimeout(() => {
    builder = undefined;
  }, KEEP_BUILDER_MILLISECONDS);
  const { json, tables } = result.serialized;
  return transfer({ result, buffer: packed.buffer }, [packed.buffer, json.buffer, tables.buffer]);
}

/** Planning is synchronous, so RE2 is loaded in advance, along with the first segment. */
class PoolSliceHost extends SliceHost {
  override async add(segment: Segment): Promise<void> {
    super.add(segment);
    await loadRegexEngine();
  }
}

const api = {
  async outlineBatch(packed: PackedJob<OutlineJob>): Promise<PackedAnswer<OutlineResult>> {
    const result = await outlineBatch(unpackJob(packed));
    return transfer({ result, buffer: packed.buffer }, [packed.buffer, result.json.buffer]);
  },
  indexBatch: (packed: PackedJob<IndexJob>, projects: ProjectSettings) => index(indexBatch, packed, projects),
  indexPostings: (packed: PackedJob<IndexJob>, analyzer: AnalyzerSpec) => index(indexPostings, packed, analyzer),
  slices: proxy(new PoolSliceHost()),
};

export type PoolWorkerApi = typeof api;

expose(api);
holdLifeLock();
