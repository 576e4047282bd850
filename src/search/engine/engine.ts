import { Marker } from "./marker.ts";
import { Placement } from "./placement.ts";
import type { EnginePorts, SegmentChange } from "./ports.ts";
import { Searcher } from "./searcher.ts";
import { TypingAids } from "./typing-aids.ts";

/** Holds a library's segments, and the caches that outlive one search. */
export class Engine {
  private readonly placement: Placement;
  private readonly marker: Marker;
  private readonly aids = new TypingAids();

  constructor(ports: EnginePorts) {
    this.placement = new Placement(ports);
    this.marker = new Marker(ports);
  }

  update(change: SegmentChange): Promise<void> {
    return this.placement.update(change);
  }

  /** Its calls stop when `signal` aborts. */
  searcher(signal?: AbortSignal): Searcher {
    return new Searcher(this.placement, this.marker, this.aids, signal);
  }
}
