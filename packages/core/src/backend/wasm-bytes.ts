// The binary format of WebAssembly, as far as print-wasm.ts needs it.

// prettier-ignore
export const Op = {
  loop: 0x03, end: 0x0b, branchIf: 0x0d, call: 0x10, select: 0x1b, get: 0x20, set: 0x21, tee: 0x22,
  load: 0x2b, store: 0x39, integer: 0x41, constant: 0x44,
  integerLess: 0x49, equal: 0x61, notEqual: 0x62, less: 0x63, lessOrEqual: 0x65, integerAdd: 0x6a, and: 0x71, or: 0x72,
  abs: 0x99, negate: 0x9a, ceil: 0x9b, floor: 0x9c, trunc: 0x9d, sqrt: 0x9f,
  add: 0xa0, subtract: 0xa1, multiply: 0xa2, divide: 0xa3, min: 0xa4, max: 0xa5, copySign: 0xa6, fromInteger: 0xb8,
  vector: 0xfd,
} as const;

/** On two doubles at once. Each comes after `Op.vector`. */
export const VectorOp = { load: 0x00, store: 0x0b, splat: 0x14, add: 0xf0, multiply: 0xf2 } as const;

export const Type = { integer: 0x7f, double: 0x7c, vector: 0x7b, function: 0x60, none: 0x40 } as const;

export const Section = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 } as const;

/** The magic number, and version 1. */
export const PREAMBLE: readonly number[] = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** A length is written in this many bytes, so that it can be filled in afterwards. */
const LENGTH_BYTES = 5;

export class Bytes {
  #bytes = new Uint8Array(1 << 12);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  get written(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.#length);
  }

  byte(value: number): this {
    this.#reserve();
    this.#bytes[this.#length++] = value;
    return this;
  }

  /** LEB128. As a signed number, it must be 0 or more. */
  number(value: number, isSigned = false): this {
    this.#reserve();
    for (; value >= (isSigned ? 0x40 : 0x80); value >>>= 7) this.#bytes[this.#length++] = (value & 0x7f) | 0x80;
    this.#bytes[this.#length++] = value;
    return this;
  }

  double(value: number): this {
    this.#reserve();
    this.#view.setFloat64(this.#length, value, true);
    this.#length += 8;
    return this;
  }

  /** In ASCII. */
  name(text: string): this {
    return this.list([...text], (letter) => this.byte(letter.charCodeAt(0)));
  }

  list<T>(items: readonly T[], write: (item: T, index: number) => unknown): this {
    this.number(items.length);
    items.forEach(write);
    return this;
  }

  /** What `write` writes, after its length. */
  sized(write: () => unknown): this {
    this.#reserve();
    const start = (this.#length += LENGTH_BYTES);
    write();
    for (let i = 0; i < LENGTH_BYTES; i++)
      this.#bytes[start - LENGTH_BYTES + i] =
        (((this.#length - start) >>> (7 * i)) & 0x7f) | (i < LENGTH_BYTES - 1 ? 0x80 : 0);
    return this;
  }

  #reserve(): void {
    if (this.#length + 8 <= this.#bytes.length) return;
    const longer = new Uint8Array(2 * this.#bytes.length);
    longer.set(this.#bytes);
    [this.#bytes, this.#view] = [longer, new DataView(longer.buffer)];
  }
}
