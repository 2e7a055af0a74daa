const TURN = 2 * Math.PI;

type Spellings = readonly (readonly [RegExp, number])[];

const withPrefixes = (unit: string): Spellings =>
  Object.entries({ "": 1, m: 1e-3, k: 1e3, mega: 1e6 }).map(([prefix, worth]) => [
    new RegExp(`^${prefix}${unit}$`),
    worth,
  ]);

/** For each unit that loopwire uses, what other spellings and units are worth in it. */
const WORTH: Readonly<Record<string, Spellings>> = {
  s: [
    [/^(s(ec(onde?)?s?)?|sek(unden?)?|с|сек)$/, 1],
    [/^(ms|msec|millis(econds?)?|мс)$/, 1e-3],
    [/^([uµμ]s(ec)?|micros(econds?)?|мкс)$/, 1e-6],
    [/^(ns|nanos(econds?)?|нс)$/, 1e-9],
    [/^(min(uten?)?s?|мин(ут[аы]?)?)$/, 60],
    [/^(h|hrs?|hours?|heures?|std|stunden?|ч|час(а|ов|ы)?)$/, 3600],
  ],
  m: [
    [/^(m|met(er|re)s?|м)$/, 1],
    [/^(cm|см)$/, 1e-2],
    [/^(mm|мм)$/, 1e-3],
  ],
  V: [
    [/^(v(olts?)?|в)$/, 1],
    [/^(mv|millivolts?|мв)$/, 1e-3],
    [/^([uµμ]v|мкв)$/, 1e-6],
    [/^(kv|кв)$/, 1e3],
  ],
  A: [
    [/^(a(mp(ere)?s?)?|а)$/, 1],
    [/^(ma|milliamp(ere)?s?|ма)$/, 1e-3],
    [/^([uµμ]a|мка)$/, 1e-6],
  ],
  rad: [
    [/^(rad(ians?)?|рад)$/, 1],
    [/^(°|deg(rees?)?|град)$/, TURN / 360],
    [/^(rev|turn)s?$/, TURN],
  ],
  "rad/s": [
    [/^(rad\/s(ec)?|rads⁻¹|рад\/с)$/, 1],
    [/^((°|deg(rees)?)\/s(ec)?|dps)$/, TURN / 360],
    [/^(rpm|(rev|r|u|tr|1)\/min|min⁻¹|об\/мин)$/, TURN / 60],
    [/^krpm$/, (1000 * TURN) / 60],
    [/^(rps|rev\/s)$/, TURN],
  ],
  "N m": [
    [/^(nm|нм)$/, 1],
    [/^mnm$/, 1e-3],
    [/^ncm$/, 1e-2],
    [/^nmm$/, 1e-3],
    [/^kgf?cm$/, 0.0980665],
    [/^ozf?in$/, 0.00706155181422604],
  ],
  "m/s": [
    [/^(m\/s(ec)?|mps|м\/с)$/, 1],
    [/^cm\/s$/, 1e-2],
    [/^mm\/s$/, 1e-3],
    [/^(km\/?h|kph|км\/ч)$/, 1 / 3.6],
    [/^mph$/, 0.44704],
  ],
  "m/s²": [[/^m\/s(²|\^?2|\/s)$/, 1]],
  "rad/s²": [
    [/^rad\/s(²|\^?2)$/, 1],
    [/^(°|deg)\/s(²|\^?2)$/, TURN / 360],
    [/^rpm\/s$/, TURN / 60],
  ],
  N: withPrefixes("n"),
  W: withPrefixes("w"),
  Hz: withPrefixes("hz"),
  Pa: [...withPrefixes("pa"), [/^(hpa|mbar)$/, 100], [/^bar$/, 1e5], [/^psi$/, 6894.757293168361]],
  "°C": [[/^(°c|degc|℃|celsius)$/, 1]],
};

/** Case does not count, but for the mega of MW or MPa. Instruments that write only capitals mean ms by MS. */
const plain = (unit: string): string =>
  unit
    .replace(/^M(?=(W|J|N|Pa|Hz|\u03a9|\u2126|[Oo]hm))/, "mega")
    .toLowerCase()
    .replace(/[\s·⋅*.-]/g, "");

/** What turns a number in one unit into the other, if that is known. */
export const factorBetween = (from: string, to: string): number | undefined =>
  plain(from) === plain(to)
    ? 1
    : (Object.hasOwn(WORTH, to) ? WORTH[to]! : []).find(([spelling]) => spelling.test(plain(from)))?.[1];

/** The SI unit of the same quantity, and what one of `unit` is worth in it. */
export function inSi(unit: string): { readonly si: string; readonly worth: number } | undefined {
  for (const si of Object.keys(WORTH)) {
    const worth = factorBetween(unit, si);
    if (worth !== undefined) return { si, worth };
  }
  return undefined;
}

/** 9 ms is 9 / 1000, which is the double nearest to 0.009. 9 * 0.001 is not. */
export const scaled = (value: number, factor: number): number =>
  factor < 1 && 1 / Math.round(1 / factor) === factor ? value / Math.round(1 / factor) : value * factor;
