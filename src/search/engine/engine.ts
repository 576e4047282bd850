import { Highlighter } from "./highlighter.ts";
import { Placement } from "./placement.ts";
import type { EnginePorts, SegmentChange } from "./ports.ts";
import { Searcher } from "./searcher.ts";
import { TypingAids } from "./typing-aids.ts";

/** Holds a library's segments, and the caches that outlive one search. */
export class Engine {
  private readonly placement: Placement;
  private readonly highlighter: Highlighter;
  private readonly aids: TypingAids;

  constructor(ports: EnginePorts) {
    this.placement = new Placement(ports);
    this.aids = new TypingAids(this.placement);
    this.highlighter = new Highlighter(ports);
  }

  update(change: SegmentChange): Promise<void> {
    return this.placement.update(change);
  }

  /** Its calls stop when `signal` aborts. */
  searcher(signal?: AbortSignal): Searcher {
    return new Searcher(this.placement, this.highlighter, this.aids, signal);
  }
}
