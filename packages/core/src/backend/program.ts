import { type OperationName, semanticsOf } from "../graph/operations.ts";
import type { Listing, Routine } from "./listing.ts";
import { printJs } from "./print-js.ts";
import { printWasm } from "./print-wasm.ts";

/** A listing's routines, tied to the array that they work on. */
export interface Machine<Routines> {
  readonly m: Float64Array;
  readonly routines: Routines;
}

/** From this many lines on, JavaScript is slow to start and to optimise, and WebAssembly pays for its own set-up. */
const LONG = 400;
const PAGE_BYTES = 65536;

const memories = new WeakMap<Float64Array, WebAssembly.Memory>();

/** V8 collects all its garbage several times before it refuses a memory, so it is not asked again. */
let isOutOfSpace = false;

function memoryOf(pages: number): WebAssembly.Memory | undefined {
  try {
    return isOutOfSpace ? undefined : new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (error) {
    isOutOfSpace = error instanceof RangeError;
    return undefined;
  }
}

/** A listing, as live code. Both back ends give the same bits, so nobody chooses one. */
export class Program<Routines> {
  readonly #listing: Listing;
  #source: string | undefined;
  #js: Routines | undefined;
  #wasm: { readonly module: WebAssembly.Module; readonly imported: readonly OperationName[] } | undefined;

  constructor(listing: Listing) {
    this.#listing = listing;
  }

  /** As JavaScript. */
  get source(): string {
    return (this.#source ??= printJs(this.#listing));
  }

  /** In lines. */
  get length(): number {
    return this.#listing.length;
  }

  /** Whether it calls routines that are not arithmetic, whose cost its length does not show. */
  get hasCalls(): boolean {
    return this.#listing.primitives.size > 0;
  }

  /** It goes on with `earlier` if that is long enough, and otherwise with a copy. `recall` is called by a step that has delays. */
  load(earlier?: Float64Array, recall?: Routine): Machine<Routines> {
    const { size } = this.#listing.layout;
    const kept = earlier && earlier.length >= size ? earlier : undefined;
    const machine = (this.length >= LONG ? this.#inWasm(kept, recall) : undefined) ?? {
      m: kept ?? new Float64Array(size),
      routines: (this.#js ??= new Function("primitives", this.source)([
        ...this.#listing.primitives.keys(),
      ]) as Routines),
    };
    if (earlier && machine.m !== earlier) machine.m.set(earlier);
    return machine;
  }

  /** Nothing where WebAssembly is missing or forbidden, or has no address space left. */
  #inWasm(earlier: Float64Array | undefined, recall: Routine | undefined): Machine<Routines> | undefined {
    const { layout, primitives } = this.#listing;
    try {
      if (!this.#wasm) {
        const { bytes, imported } = printWasm(this.#listing);
        this.#wasm = { module: new WebAssembly.Module(bytes), imported };
      }
      const pages = Math.ceil((8 * Math.max(layout.size, earlier?.length ?? 0)) / PAGE_BYTES);
      const memory = (earlier && memories.get(earlier)) ?? memoryOf(pages);
      if (!memory) return undefined;
      const m = earlier && memories.has(earlier) ? earlier : new Float64Array(memory.buffer);
      memories.set(m, memory);
      const called = [...primitives.keys()];
      // V8 calls a function of Math without leaving WebAssembly.
      const js = {
        ...Object.fromEntries(
          this.#wasm.imported.map((name) => [
            name,
            name === "pow" || name === "atan2" ? Math[name] : semanticsOf(name).apply,
          ]),
        ),
        primitive: (index: number, at: number) => called[index]!.run(m, at),
        recall: () => recall!(m),
        memory,
      };
      return { m, routines: new WebAssembly.Instance(this.#wasm.module, { js }).exports as Routines };
    } catch {
      return undefined;
    }
  }
}
