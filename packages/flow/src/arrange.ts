export interface Box {
  readonly id: string;
  /** The ids of the boxes that feed it. */
  readonly from: readonly string[];
  readonly label: string;
  readonly ports: number;
  readonly isSink: boolean;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

// In pixels, on the editor's grid of 20.
const MARGIN = 120;
const COLUMN_GAP = 100;
const ROW_GAP = 40;

const snap = (length: number): number => Math.ceil(length / 20) * 20;

/** The centre of each box, so that signals run left to right. Sinks stand in the last column, in the order given. */
export function arrange(boxes: readonly Box[]): Map<string, Point> {
  const depths = depthsOf(boxes);
  const last = 1 + [...depths.values()].reduce((a, b) => Math.max(a, b), 0);
  const columns: Box[][] = [];
  for (const box of boxes) (columns[box.isSink ? last : depths.get(box.id)!] ??= []).push(box);

  const centres = new Map<string, Point>();
  let left = MARGIN;
  for (const column of columns.flatMap((boxes) => [boxes])) {
    const width = snap(column.reduce((widest, { label }) => Math.max(widest, 60 + 8 * label.length), 180));
    let top = MARGIN;
    for (const { id, ports } of column) {
      const height = snap(Math.max(40, 20 * ports));
      centres.set(id, { x: left + width / 2, y: top + height / 2 });
      top += height + ROW_GAP;
    }
    left += width + COLUMN_GAP;
  }
  return centres;
}

/** The longest path to each box, leaving out the wires that close loops. */
function depthsOf(boxes: readonly Box[]): Map<string, number> {
  const followers = new Map(boxes.map(({ id }): [string, string[]] => [id, []]));
  for (const { id, from } of boxes) for (const source of from) followers.get(source)?.push(id);

  // A search from the sources finishes the boxes in an order whose reverse has only those wires going backwards.
  const finished: string[] = [];
  const seen = new Set<string>();
  const stack = boxes
    .toSorted((a, b) => Math.sign(a.from.length) - Math.sign(b.from.length))
    .reverse()
    .map(({ id }) => ({ id, isDone: false }));
  for (let top; (top = stack.pop());) {
    if (top.isDone) finished.push(top.id);
    if (seen.has(top.id)) continue;
    seen.add(top.id);
    stack.push({ id: top.id, isDone: true }, ...followers.get(top.id)!.map((id) => ({ id, isDone: false })));
  }

  const sourcesOf = new Map(boxes.map(({ id, from }) => [id, from]));
  const depths = new Map<string, number>();
  for (const id of finished.reverse()) {
    depths.set(
      id,
      sourcesOf.get(id)!.reduce((depth, source) => Math.max(depth, (depths.get(source) ?? -1) + 1), 0),
    );
  }
  return depths;
}
