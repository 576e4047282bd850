import { type Remote, transfer } from "comlink";
import type { ProjectSettings } from "../analysis/analyzer.ts";
import type { AnalyzerSpec } from "../analysis/analyzers.ts";
import type { IndexJob, IndexResult, OutlineJob, OutlineResult } from "../jobs/index-batch.ts";
import type { Pool } from "../library/platform.ts";
import { SupervisedWorker } from "../protocol/supervised-worker.ts";
import type { SliceHandle } from "../search/engine/ports.ts";
import { Fault, WorkerStopped } from "../util/faults.ts";
import { type Job, type PackedAnswer, type PackedJob, packJob } from "./packed-job.ts";
import type { PoolWorkerApi } from "./pool-worker.ts";

/** Idle workers are ended after this long, which frees their memory. */
const IDLE_MILLISECONDS = 10_000;
const ATTEMPTS = 3;

/** Leaves a core to the page and to searches. Each worker compiles the same code anew, so one too many costs time. */
export function defaultPoolSize(): number {
  return Math.max(1, Math.min(8, (navigator.hardwareConcurrency || 2) - 1));
}

/** Workers that index batches, and that hold the slices of a large library. They start when they are needed. */
export class WorkerPool implements Pool {
  private readonly workers: (SupervisedWorker<PoolWorkerApi> | undefined)[] = [];
  private readonly free: number[];
  private readonly waiting: ((workerIndex: number) => void)[] = [];
  private readonly spareBuffers: ArrayBuffer[] = [];
  private handles: readonly SliceHandle[] | null = null;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly size: number,
    private readonly onDeath: (heldSlices: boolean) => void,
  ) {
    this.free = Array.from({ length: size }, (_, workerIndex) => workerIndex);
  }

  outlineBatch(job: OutlineJob): Promise<OutlineResult> {
    return this.run(job, (worker, packed) => worker.outlineBatch(packed));
  }

  indexBatch(job: IndexJob, projects: ProjectSettings): Promise<IndexResult> {
    return this.run(job, (worker, packed) => worker.indexBatch(packed, projects));
  }

  indexPostings(job: IndexJob, analyzer: AnalyzerSpec): Promise<IndexResult> {
    return this.run(job, (worker, packed) => worker.indexPostings(packed, analyzer));
  }

  /** Starts all workers. The idle timer starts only after a job, since until then they hold little memory. */
  warmUp(): void {
    for (let workerIndex = 0; workerIndex < this.size; workerIndex++) this.worker(workerIndex);
  }

  slices(): readonly SliceHandle[] {
    this.handles ??= Array.from({ length: this.size }, (_, workerIndex) => {
      const worker = this.worker(workerIndex);
      return { call: (use) => worker.call(async (remote) => use(remote.slices)), transfer };
    });
    return this.handles;
  }

  dropSlices(): void {
    this.handles = null;
    for (const worker of this.workers) worker?.terminate();
  }

  /** Runs a job on the next free worker. The bytes are copied, so that the job can be retried if the worker dies. */
  private async run<Whole extends Job, Result>(
    job: Whole,
    use: (worker: Remote<PoolWorkerApi>, packed: PackedJob<Whole>) => Promise<PackedAnswer<Result>>,
  ): Promise<Result> {
    clearTimeout(this.idleTimer);
    const workerIndex = this.free.pop() ?? (await new Promise<number>((resolve) => this.waiting.push(resolve)));
    try {
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        try {
          const packed = packJob(job, this.spareBuffers.pop());
          const { result, buffer } = await this.worker(workerIndex).call((worker) =>
            use(worker, transfer(packed, [packed.buffer])),
          );
          this.spareBuffers.push(buffer);
          return result;
        } catch (error) {
          if (!(error instanceof WorkerStopped)) throw error;
        }
      }
      throw new Fault(
        `An indexing worker stopped ${ATTEMPTS} times on the batch that starts with ${job.files[0].path}.`,
      );
    } finally {
      this.release(workerIndex);
    }
  }

  private release(workerIndex: number): void {
    const next = this.waiting.shift();
    if (next !== undefined) next(workerIndex);
    else this.free.push(workerIndex);
    this.endWhenIdle();
  }

  private endWhenIdle(): void {
    clearTimeout(this.idleTimer);
    if (this.free.length < this.size) return;
    this.idleTimer = setTimeout(() => {
      this.spareBuffers.length = 0;
      if (this.handles === null) for (const worker of this.workers) worker?.terminate();
    }, IDLE_MILLISECONDS);
  }

  private worker(workerIndex: number): SupervisedWorker<PoolWorkerApi> {
    let worker = this.workers[workerIndex];
    if (!worker?.alive) {
      const started = new Worker(new URL("./pool-worker.ts", import.meta.url), { type: "module", name: "pool" });
      worker = new SupervisedWorker(started, () => this.onDeath(this.handles !== null));
      this.workers[workerIndex] = worker;
    }
    return worker;
  }
}
