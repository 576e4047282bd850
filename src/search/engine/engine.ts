import { Highlighter } from "./highlighter.ts";
import { Placement } from "./placement.ts";
import type { EnginePorts, SegmentChange } from "./ports.ts";
import { Searcher } from "./searcher.ts";
import { TypingAids } from "./typing-aids.ts";

/** The search engine of one library. It holds the segments, and the caches that outlive a single search. */
export class Engine {
  private readonly placement: Placement;
  private readonly highlighter: Highlighter;
  private readonly aids = new TypingAids();

  constructor(ports: EnginePorts) {
    this.placement = new Placement(ports);
    this.highlighter = new Highlighter(ports);
  }

  /** Applies a change atomically. Searches that have already started keep seeing the earlier state. */
  async update(change: SegmentChange): Promise<void> {
    await this.placement.update(change);
    if (change.links) this.highlighter.forget();
  }

  /** Returns the interface for searching. Its calls reject when `signal` aborts. */
  searcher(signal?: AbortSignal): Searcher {
    return new Searcher(this.placement, this.highlighter, this.aids, signal);
  }
}
