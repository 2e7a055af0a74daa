// Edits JSON as text, so that its layout, and the spelling of all else in it, stay as they are.
export type JsonPath = readonly (string | number)[];

interface Span {
  readonly start: number;
  readonly end: number;
  readonly children: ReadonlyMap<string | number, Span>;
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]|[^\s{}[\]:,"]+/g;

/** The text must be valid JSON. */
function spansOf(text: string): Span {
  const tokens = [...text.matchAll(TOKEN)];
  let next = 0;
  function read(): Span {
    const first = tokens[next++]!;
    const children = new Map<string | number, Span>();
    const closer = first[0] === "{" ? "}" : first[0] === "[" ? "]" : undefined;
    while (closer && tokens[next]![0] !== closer)
      children.set(closer === "}" ? (JSON.parse(tokens[next++]![0]) as string) : children.size, read());
    const last = closer ? tokens[next++]! : first;
    return { start: first.index, end: last.index + last[0].length, children };
  }
  return read();
}

/** Puts a value at a path. What is missing on the way is added, after its siblings and laid out as the first of them is. */
export function setInJson(text: string, path: JsonPath, value: unknown): string {
  let span = spansOf(text);
  for (const [depth, key] of path.entries()) {
    const child = span.children.get(key);
    if (!child) {
      const nested = path
        .slice(depth + 1)
        .reduceRight((inner, name) => (typeof name === "number" ? [inner] : { [name]: inner }), value);
      const gap = /^\s*/.exec(text.slice(span.start + 1, span.end))![0];
      const entry = `${typeof key === "number" ? "" : `${JSON.stringify(key)}:${gap && " "}`}${JSON.stringify(nested)}`;
      const at = [...span.children.values()].reduce((last, { end }) => Math.max(last, end), span.start + 1);
      return `${text.slice(0, at)}${span.children.size > 0 ? `,${gap}` : ""}${entry}${text.slice(at)}`;
    }
    span = child;
  }
  return `${text.slice(0, span.start)}${JSON.stringify(value)}${text.slice(span.end)}`;
}
