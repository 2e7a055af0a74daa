const TURN = 2 * Math.PI;

/** For each unit that loopwire uses, what other spellings and units are worth in it. */
const WORTH: Readonly<Record<string, readonly (readonly [RegExp, number])[]>> = {
  s: [
    [/^(s(ec(onde?)?s?)?|sek(unden?)?|с|сек)$/, 1],
    [/^(ms|msec|millis(econds?)?|мс)$/, 1e-3],
    [/^([uµμ]s|micros(econds?)?|мкс)$/, 1e-6],
    [/^(ns|нс)$/, 1e-9],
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
    [/^(mv|мв)$/, 1e-3],
    [/^([uµμ]v|мкв)$/, 1e-6],
    [/^(kv|кв)$/, 1e3],
  ],
  A: [
    [/^(a(mp(ere)?s?)?|а)$/, 1],
    [/^(ma|ма)$/, 1e-3],
    [/^([uµμ]a|мка)$/, 1e-6],
  ],
  rad: [
    [/^(rad(ians?)?|рад)$/, 1],
    [/^(°|deg(rees?)?|град)$/, TURN / 360],
    [/^(rev|turn)s?$/, TURN],
  ],
  "rad/s": [
    [/^(rad\/s(ec)?|rads⁻¹|рад\/с)$/, 1],
    [/^(°|deg)\/s$/, TURN / 360],
    [/^(rpm|(rev|r|u|tr|1)\/min|min⁻¹|об\/мин)$/, TURN / 60],
    [/^(rps|rev\/s)$/, TURN],
  ],
  "N m": [
    [/^(nm|нм)$/, 1],
    [/^mnm$/, 1e-3],
  ],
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

/** 9 ms is 9 / 1000, which is the double nearest to 0.009. 9 * 0.001 is not. */
export const scaled = (value: number, factor: number): number =>
  factor < 1 && 1 / Math.round(1 / factor) === factor ? value / Math.round(1 / factor) : value * factor;
