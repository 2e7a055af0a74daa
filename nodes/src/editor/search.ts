// Node-RED looks for the typed text in a node's type and label, and has no field for other words.
// So keywords are added to the copies of the label that it searches, which it never draws.
import { type Kind, kinds } from "./kinds.ts";
import { jQuery, RED } from "./red.ts";

/** It cannot be typed, so no match runs from one term into the next. */
const BETWEEN = "\n";

/** Quick-add ranks by the place of the match. Keywords start here, after any name, however long. */
const KEYWORDS_START = 200;

/** A row of the quick-add list. `index` is the text that is searched, in lower case. */
interface QuickAddItem {
  readonly type?: string;
  index: string;
}

/** "low-pass", "low pass" and "lowpass". */
const spellings = (term: string): string[] => [term, ...["-", " ", ""].map((joint) => term.replace(/[- ]/g, joint))];

const termsOf = ({ name, keywords }: Kind): string =>
  [...new Set([...keywords, name].flatMap(spellings))].join(BETWEEN).toLowerCase();

/** Lets the palette's filter find a kind, once that has its entry there. */
export function addToPaletteFilter(kind: Kind): void {
  const entry = document.querySelector(`.red-ui-palette-node[data-palette-type="${kind.type}"]`);
  entry?.setAttribute("data-palette-label", termsOf(kind));
}

/** The quick-add dialog makes its list anew each time that it opens. */
export function addKeywordsToQuickAdd(): void {
  RED.events.on("type-search:open", () => {
    for (const row of document.querySelectorAll("#red-ui-type-search .red-ui-editableList-item-content")) {
      const item = jQuery(row).data<QuickAddItem>("data");
      const kind = kinds.get(item?.type ?? "");
      if (item && kind) item.index = item.index.padEnd(KEYWORDS_START, BETWEEN) + termsOf(kind);
    }
  });
}
