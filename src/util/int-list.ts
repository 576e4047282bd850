/** A growable list of 32-bit integers. Only the first `length` of `values` are in use. */
export class IntList {
  values: Int32Array;
  length = 0;

  constructor(capacity = 1024) {
    this.values = new Int32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new Int32Array(this.length * 2);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  /** Resizes the list for reuse and returns a view to write into. The view may still hold old values. */
  overwrite(length: number): Int32Array {
    if (length > this.values.length) this.values = new Int32Array(length * 2);
    this.length = length;
    return this.values.subarray(0, length);
  }

  toUint32Array(): Uint32Array {
    return new Uint32Array(this.values.subarray(0, this.length));
  }
}
