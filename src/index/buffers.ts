/** The most bytes that a varint takes. */
export const MAX_VARINT_BYTES = 5;

/** Writes unsigned integers as varints: seven bits a byte, lowest first. The caller must reserve enough capacity. */
export class VarintWriter {
  length = 0;
  private bytes: Uint8Array;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Discards what was written, and makes sure that `capacity` bytes fit. */
  reset(capacity: number): void {
    if (capacity > this.bytes.length) this.bytes = new Uint8Array(capacity * 2);
    this.length = 0;
  }

  write(value: number): void {
    let at = this.length;
    let rest = value;
    while (rest > 127) {
      this.bytes[at++] = rest | 128;
      rest >>>= 7;
    }
    this.bytes[at] = rest;
    this.length = at + 1;
  }

  finish(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }
}

export class VarintReader {
  constructor(
    private readonly bytes: Uint8Array,
    public offset: number,
  ) {}

  read(): number {
    const first = this.bytes[this.offset++];
    return first < 128 ? first : this.readRest(first);
  }

  private readRest(first: number): number {
    let byte = first;
    let value = byte & 127;
    for (let shift = 7; byte > 127; shift += 7) {
      byte = this.bytes[this.offset++];
      value |= (byte & 127) << shift;
    }
    return value;
  }
}

/**
 * Returns an array of zeros for short-lived counters. A loop avoids the runtime call that a typed array or `fill`
 * costs.
 */
export function zeros(length: number): number[] {
  const list = new Array<number>(length);
  for (let at = 0; at < length; at++) list[at] = 0;
  return list;
}

/** Returns a view of the bytes of a typed array. */
export function asBytes({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}
