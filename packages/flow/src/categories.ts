export interface Category {
  readonly name: string;
  /** Of its nodes. Pale, since their text and icons are dark. */
  readonly color: string;
}

/** In the order of the palette and of the block reference. What every model needs comes first. */
export const CATEGORIES: readonly Category[] = Object.entries({
  sources: "#c3e3b4",
  sinks: "#b9d4b0",
  flow: "#c9d2de",
  math: "#d5e3f0",
  logic: "#ece4b8",
  routing: "#e0e0e0",
  subsystems: "#d9d2c5",
  continuous: "#b5d6f0",
  sampled: "#cfcbee",
  nonlinear: "#f3c9c0",
  control: "#f6e0a0",
  machines: "#e3c9a8",
  robot: "#a9ddd3",
  custom: "#e6d5e8",
}).map(([name, color]) => ({ name, color }));

/** A name that is not listed goes with the last, which is for the user's own blocks. */
export const categoryOf = (name: string): Category =>
  CATEGORIES.find((category) => category.name === name) ?? CATEGORIES.at(-1)!;

/** What Node-RED calls a category. The prefix keeps it apart from those of other modules. */
export const paletteCategory = (name: string): string => `loopwire ${name}`;

type Listed = { readonly name: string; readonly category: string };

const rankOf = ({ category }: Listed): number => CATEGORIES.indexOf(categoryOf(category));

export const byCategoryAndName = (a: Listed, b: Listed): number => rankOf(a) - rankOf(b) || (a.name < b.name ? -1 : 1);
