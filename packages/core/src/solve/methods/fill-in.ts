// The symbolic phase of a sparse LU factorization: the order of elimination, and where the factors fill in.
import { checkJacobianSize } from "../../compile/jacobian.ts";

/** Where the factors of a matrix have entries. Rows and columns are numbered in the order of their elimination. */
export interface Pattern {
  /** The original index of each. */
  readonly order: Int32Array;
  /** Row i has the entries from `starts[i]` up to `starts[i + 1]`, in rising columns. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly diagonals: Int32Array;
  /** Where each entry of the original goes. */
  readonly places: Int32Array;
}

/** Up to this size, the edges are kept as a matrix of bits, of at most 8 MB. */
const MAX_BIT_MATRIX = 8192;
/** The cost of handling one edge, in the units of a `WorkBudget`, and the number of entries in a piece of work. */
const [EDGE_COST, PIECE] = [10, 1 << 14];

/** An undirected graph. A vertex lists its neighbors in the order in which they came, eliminated ones included. */
class EliminationGraph {
  readonly neighbors: number[][];
  /** Of the neighbors that are not eliminated. */
  readonly degrees: Int32Array;
  /** Counted from both ends. */
  edges = 0;
  readonly #bits: Uint8Array | undefined;
  readonly #sets: readonly Set<number>[];

  constructor(size: number) {
    this.neighbors = Array.from({ length: size }, () => []);
    this.degrees = new Int32Array(size);
    this.#bits = size <= MAX_BIT_MATRIX ? new Uint8Array(Math.ceil(size ** 2 / 8)) : undefined;
    this.#sets = this.#bits ? [] : this.neighbors.map(() => new Set());
  }

  /** Makes j a neighbor of i, unless it is one. */
  link(i: number, j: number): void {
    if (i === j) return;
    if (this.#bits) {
      const bit = i * this.degrees.length + j;
      if (this.#bits[bit >> 3]! & (1 << (bit & 7))) return;
      this.#bits[bit >> 3]! |= 1 << (bit & 7);
    } else {
      if (this.#sets[i]!.has(j)) return;
      this.#sets[i]!.add(j);
    }
    this.neighbors[i]!.push(j);
    this.degrees[i]!++;
    this.edges++;
  }
}

/** Minimum degree ordering. Returns each vertex's position, and leaves it the neighbors that it had when eliminated. */
function* eliminate(graph: EliminationGraph): Generator<number, Int32Array> {
  const { neighbors, degrees } = graph;
  const size = degrees.length;
  // A vertex is listed again whenever its degree changes, and its stale listings are passed over.
  const byDegree = neighbors.map((): number[] => []);
  degrees.forEach((degree, i) => byDegree[degree]!.push(i));
  const positions = new Int32Array(size).fill(-1);
  for (let degree = 0, done = 0; done < size;) {
    const pivot = byDegree[degree]!.pop();
    if (pivot === undefined) degree++;
    if (pivot === undefined || positions[pivot]! >= 0 || degrees[pivot] !== degree) continue;
    positions[pivot] = done++;
    const clique = (neighbors[pivot] = neighbors[pivot]!.filter((i) => positions[i]! < 0));
    for (const i of clique) {
      // One that is next to all the others can gain none, so a dense matrix takes n² steps and not n³.
      if (degrees[i]! < size - done) {
        for (const j of clique) graph.link(i, j);
        checkJacobianSize(size + graph.edges);
        yield EDGE_COST * clique.length;
      }
      byDegree[--degrees[i]!]!.push(i);
      degree = Math.min(degree, degrees[i]!);
    }
    yield 4 * EDGE_COST * (clique.length + 1);
  }
  return positions;
}

/** Binary search for a column that the row has. */
function placeOf({ starts, columns }: Pick<Pattern, "starts" | "columns">, row: number, column: number): number {
  let low = starts[row]!;
  for (let high = starts[row + 1]! - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (columns[middle]! < column) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Eliminates the unknown with the fewest neighbors first, which keeps the factors nearly as sparse as the matrix. */
export function* findPattern(
  size: number,
  entryRows: readonly number[],
  entryColumns: readonly number[],
): Generator<number, Pattern> {
  const graph = new EliminationGraph(size);
  for (let k = 0; k < entryRows.length; k++) {
    graph.link(entryRows[k]!, entryColumns[k]!);
    graph.link(entryColumns[k]!, entryRows[k]!);
    if (k % PIECE === PIECE - 1) yield 2 * EDGE_COST * PIECE;
  }
  const positions = yield* eliminate(graph);
  const order = new Int32Array(size);
  positions.forEach((position, vertex) => (order[position] = vertex));

  const starts = new Int32Array(size + 1);
  const lowerCounts = new Int32Array(size);
  for (const [i, vertex] of order.entries()) {
    const later = graph.neighbors[vertex]!;
    for (const other of later) lowerCounts[positions[other]!]!++;
    starts[i + 1] = starts[i]! + lowerCounts[i]! + 1 + later.length;
    yield EDGE_COST * (later.length + 1);
  }

  const columns = new Int32Array(starts[size]!);
  const diagonals = lowerCounts.map((count, i) => starts[i]! + count);
  // Rows are visited in order, and each adds its own number to others, so every row comes out sorted.
  const ends = starts.slice();
  for (const [i, vertex] of order.entries()) {
    for (let p = starts[i]!; p < diagonals[i]!; p++) columns[ends[columns[p]!]!++] = i;
    columns[ends[i]!++] = i;
    for (const other of graph.neighbors[vertex]!) columns[ends[positions[other]!]!++] = i;
    yield EDGE_COST * (starts[i + 1]! - starts[i]!);
  }

  const pattern = { order, starts, columns, diagonals, places: new Int32Array(entryRows.length) };
  for (let k = 0; k < entryRows.length; k++) {
    pattern.places[k] = placeOf(pattern, positions[entryRows[k]!]!, positions[entryColumns[k]!]!);
    if (k % PIECE === PIECE - 1) yield 4 * EDGE_COST * PIECE;
  }
  return pattern;
}
