const TURN = 2 * Math.PI;

/** For each unit that loopwire uses, what other spellings and units are worth in it. */
const WORTH: Readonly<Record<string, readonly (readonly [RegExp, number])[]>> = {
  s: [
    [/^(s(ec(ond)?s?)?|sek|с|сек)$/, 1],
    [/^(ms|msec|millis(econds?)?|мс)$/, 1e-3],
    [/^([uµμ]s|micros(econds?)?|мкс)$/, 1e-6],
    [/^(min(ute)?s?|мин)$/, 60],
    [/^(h|hrs?|hours?|std|ч|час(а|ов|ы)?)$/, 3600],
  ],
  m: [
    [/^(m|met(er|re)s?|м)$/, 1],
    [/^(cm|см)$/, 1e-2],
    [/^(mm|мм)$/, 1e-3],
  ],
  V: [
    [/^(v(olts?)?|в)$/, 1],
    [/^(mv|мв)$/, 1e-3],
  ],
  A: [
    [/^(a(mp(ere)?s?)?|а)$/, 1],
    [/^(ma|ма)$/, 1e-3],
  ],
  rad: [
    [/^(rad(ians?)?|рад)$/, 1],
    [/^(°|deg(rees?)?|град)$/, TURN / 360],
    [/^(rev|turn)s?$/, TURN],
  ],
  "rad/s": [
    [/^(rad\/s(ec)?|rads⁻¹|рад\/с)$/, 1],
    [/^(°|deg)\/s$/, TURN / 360],
    [/^(rpm|rev\/min|об\/мин)$/, TURN / 60],
    [/^(rps|rev\/s)$/, TURN],
  ],
  "N m": [
    [/^(nm|нм)$/, 1],
    [/^mnm$/, 1e-3],
  ],
};

const plain = (unit: string): string => unit.toLowerCase().replace(/[\s·⋅*.-]/g, "");

/** What turns a number in one unit into the other, if that is known. */
export const factorBetween = (from: string, to: string): number | undefined =>
  plain(from) === plain(to)
    ? 1
    : (Object.hasOwn(WORTH, to) ? WORTH[to]! : []).find(([spelling]) => spelling.test(plain(from)))?.[1];

/** 9 ms is 9 / 1000, which is the double nearest to 0.009. 9 * 0.001 is not. */
export const scaled = (value: number, factor: number): number =>
  factor < 1 && Number.isInteger(1 / factor) ? value / (1 / factor) : value * factor;
