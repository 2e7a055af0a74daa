type Attributes = Readonly<Record<string, string | number>>;
type Child = Node | string;

/** An HTML element. A string child becomes a text node, never markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", onClick);
  return element;
}

/** Calls back, in the next frame, whenever the element's size changes. Stops when `signal` aborts. */
export function onResize(element: Element, signal: AbortSignal, callback: () => void): void {
  const observer = new ResizeObserver(() => requestAnimationFrame(() => signal.aborted || callback()));
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
}

function fill<T extends Element>(element: T, attributes: Attributes, children: readonly Child[]): T {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}
