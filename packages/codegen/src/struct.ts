import { comment, Namespace } from "./text.ts";

export interface Item {
  /** As the user would write it, such as `Motor.speed[1]`. */
  readonly label: string;
  /** Items of one owner whose labels differ only in the index are one array. */
  readonly owner?: string;
  readonly note?: string;
}

export interface Struct {
  /** For each item, such as `Motor_speed[1]`. */
  readonly fields: readonly string[];
  readonly lines: readonly string[];
}

const INDEXED = /^(.*)\[(\d+)\]( \([a-z ]+\))?$/s;

/** The members of a struct of reals, in the order of the items. `prefix` is that of the export's own macros. */
export function structOf(items: readonly Item[], prefix: string): Struct {
  const groups = new Map<string, { label: string; note?: string; members: { at: number; index: number }[] }>();
  items.forEach(({ label: whole, owner = "", note }, at) => {
    const [, base, index, role = ""] = INDEXED.exec(whole) ?? [];
    const label = base === undefined ? whole : base + role;
    const key = base === undefined ? `${at}` : JSON.stringify([owner, label]);
    if (!groups.has(key)) groups.set(key, { label, note, members: [] });
    groups.get(key)!.members.push({ at, index: Number(index) });
  });

  const names = new Namespace((name) => ["H", "STEP"].some((macro) => name === `${prefix.toUpperCase()}_${macro}`));
  const fields: string[] = [];
  const lines = [...groups.values()].flatMap(({ label, note, members }) => {
    const declare = (name: string, shown: string, size = ""): string => {
      const words = [shown.replace(/\./g, "_") !== name && shown, note].filter(Boolean).join(": ");
      return `${prefix}_real ${name}${size};${words && ` ${comment(words)}`}`;
    };
    if (members.length === 1 || members.some(({ index }, i) => index !== i))
      return members.map(({ at }) => declare((fields[at] = names.claim(items[at]!.label)), items[at]!.label));
    const name = names.claim(label);
    for (const { at, index } of members) fields[at] = `${name}[${index}]`;
    return declare(name, label, `[${members.length}]`);
  });
  return { fields, lines: lines.length > 0 ? lines : [`${prefix}_real unused; /* C has no empty struct. */`] };
}
