// Decides which worker holds each segment. A small library stays in this one, where a search needs no messages.

import { type AnalyzerSpec, analyzerFor } from "../../analysis/analyzers.ts";
import type { Segment } from "../../index/segment.ts";
import { postingsBuffers, segmentBuffers, segmentBytes } from "../../index/segment-bytes.ts";
import { forEachConcurrently } from "../../util/async.ts";
import { sum } from "../../util/lists.ts";
import { LruCache } from "../../util/lru-cache.ts";
import { SerialQueue } from "../../util/serial-queue.ts";
import { IndexSnapshot, type PlacedSegment } from "./index-snapshot.ts";
import type { EnginePorts, SegmentChange, SliceHandle } from "./ports.ts";
import { SliceHost } from "./slice-host.ts";

/**
 * This much of postings is about 200 MB of text. For a smaller library the messages cost more than a second thread
 * saves.
 */
const SPREAD_ABOVE_BYTES = 100_000_000;

/**
 * Each set of project settings has its own postings. Beyond this many analyzers, those of the least recently used are
 * dropped.
 */
const MAX_ANALYZERS = 8;

const TEXTS = "texts";

export class Placement {
  private current = new IndexSnapshot([]);
  private readonly localHost: SliceHost;
  readonly local: SliceHandle;
  private readonly readers = new Set<Promise<unknown>>();
  private readonly analyzerKeys = new LruCache<string, true>(MAX_ANALYZERS, { onEvict: (key) => this.unload(key) });
  private readonly updates = new SerialQueue();

  constructor(readonly ports: EnginePorts) {
    this.localHost = new SliceHost(ports.remote);
    this.local = localHandle(this.localHost);
  }

  /** Runs `work` on the current snapshot, whose segments stay loaded until it ends. */
  read<Result>(work: (snapshot: IndexSnapshot) => Promise<Result>): Promise<Result> {
    const result = work(this.current);
    const forget = () => this.readers.delete(ended);
    const ended: Promise<unknown> = result.then(forget, forget);
    this.readers.add(ended);
    return result;
  }

  update(change: SegmentChange): Promise<void> {
    return this.updates.run(() => this.apply(change));
  }

  /** Makes sure that the hosts have the postings of these analyzers, which are built on first use. */
  async loadPostings(segments: readonly PlacedSegment[], specs: readonly AnalyzerSpec[]): Promise<void> {
    const waits: Promise<void>[] = [];
    for (const spec of specs) {
      const { key } = analyzerFor(spec);
      this.analyzerKeys.obtain(key, () => true);
      const load = async ({ id, host }: PlacedSegment) => {
        const built = await this.ports.loadPostings(id, spec);
        await host.call((slice) => slice.setPostings(id, key, handOver(host, built, postingsBuffers(built))));
      };
      for (const segment of segments) waits.push(once(segment, key, load));
    }
    await Promise.all(waits);
  }

  /** Sends the source texts to the hosts, for a search of exact text. */
  loadTexts(segments: readonly PlacedSegment[]): Promise<void> {
    const load = async ({ id, host }: PlacedSegment) => {
      const texts = await this.ports.readTexts(id);
      await host.call((slice) => slice.setTexts(id, texts));
    };
    return forEachConcurrently(segments, 2, (segment) => once(segment, TEXTS, load));
  }

  private unload(key: string): void {
    for (const { id, host, loads } of this.current.segments) {
      if (loads.delete(key))
        this.afterReaders(() => !loads.has(key) && host.call((slice) => slice.setPostings(id, key, null)));
    }
  }

  private async apply({ add = [], remove = [], deleted, links }: SegmentChange): Promise<void> {
    const before = this.current.segments;
    const kept = before.filter(({ id }) => !remove.includes(id));
    const bytes = sum(kept.map((each) => each.bytes)) + sum(add.map(segmentBytes));
    const pool = bytes > (this.ports.spreadAboveBytes ?? SPREAD_ABOVE_BYTES) ? (this.ports.poolSlices?.() ?? []) : [];
    const placed = kept.filter(({ host }) => pool.length === 0 || host !== this.local);
    const arrivals: Promise<unknown>[] = [];
    const place = (segment: Segment, old?: PlacedSegment) => {
      const host = leastLoaded(pool, placed) ?? this.local;
      const loads = new Map(Object.keys(segment.postings).map((key) => [key, Promise.resolve()]));
      const { id, documents } = segment;
      placed.push({
        id,
        documents,
        host,
        loads,
        bytes: old?.bytes ?? segmentBytes(segment),
        deleted: old?.deleted ?? new Set(),
      });
      // A segment that moves is copied, since running searches still read it here.
      arrivals.push(host.call((slice) => slice.add(old ? segment : handOver(host, segment, segmentBuffers(segment)))));
    };
    const newLinks = new Map(links);
    for (const old of kept.filter((each) => !placed.includes(each))) {
      const moved = this.localHost.get(old.id);
      if (!newLinks.has(old.id)) newLinks.set(old.id, moved.links);
      place(moved.toSegment(), old);
    }
    for (const segment of add) place(segment);
    for (const { id, host } of placed) {
      const ofSegment = newLinks.get(id);
      if (ofSegment) arrivals.push(host.call((slice) => slice.setLinks(id, ofSegment)));
    }
    await Promise.all(arrivals);

    const withDeletions = (segment: PlacedSegment) => {
      const documents = deleted?.get(segment.id);
      return documents ? { ...segment, deleted: new Set(documents) } : segment;
    };
    this.current = new IndexSnapshot(placed.map(withDeletions));
    for (const { id, host } of before) {
      const isStillThere = () => this.current.segments.some((each) => each.id === id && each.host === host);
      if (!isStillThere()) this.afterReaders(() => !isStillThere() && host.call((slice) => slice.remove(id)));
    }
  }

  /** Frees memory once the running searches have ended. A host that has died has nothing left to free. */
  private afterReaders(free: () => unknown): void {
    Promise.all(this.readers)
      .then(() => this.updates.run(async () => free()))
      .catch(() => {});
  }
}

/** Starts a load unless it has been started before. A load that fails is tried again by the next search. */
function once(segment: PlacedSegment, key: string, load: (segment: PlacedSegment) => Promise<void>): Promise<void> {
  const loading = segment.loads.get(key) ?? load(segment);
  segment.loads.set(key, loading);
  loading.catch(() => segment.loads.delete(key));
  return loading;
}

function handOver<Value>(host: SliceHandle, value: Value, buffers: ArrayBuffer[]): Value {
  return host.transfer?.(value, buffers) ?? value;
}

function leastLoaded(hosts: readonly SliceHandle[], placed: readonly PlacedSegment[]): SliceHandle | undefined {
  const loads = hosts.map((host) => sum(placed.filter((each) => each.host === host).map(({ bytes }) => bytes)));
  return hosts[loads.indexOf(Math.min(...loads))];
}

export function localHandle(host: SliceHost): SliceHandle {
  return { call: async (use) => use(host) };
}
