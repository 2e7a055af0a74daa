const TURN = 2 * Math.PI;

/** For each unit that loopwire uses, what other spellings and units are worth in it. */
const WORTH: Readonly<Record<string, readonly (readonly [RegExp, number])[]>> = {
  s: [
    [/^s(ec(ond)?s?)?$/, 1],
    [/^(ms|msec|milliseconds?)$/, 1e-3],
    [/^[uµμ]s$/, 1e-6],
  ],
  V: [
    [/^v(olts?)?$/, 1],
    [/^mv$/, 1e-3],
  ],
  A: [
    [/^a(mp(ere)?s?)?$/, 1],
    [/^ma$/, 1e-3],
  ],
  rad: [
    [/^rad(ians?)?$/, 1],
    [/^(°|deg(rees?)?)$/, TURN / 360],
    [/^(rev|turn)s?$/, TURN],
  ],
  "rad/s": [
    [/^rad\/s(ec)?$/, 1],
    [/^(°|deg)\/s$/, TURN / 360],
    [/^(rpm|rev\/min)$/, TURN / 60],
    [/^(rps|rev\/s)$/, TURN],
  ],
  "N m": [
    [/^nm$/, 1],
    [/^mnm$/, 1e-3],
  ],
};

const plain = (unit: string): string => unit.toLowerCase().replace(/[\s·*.-]/g, "");

/** What turns a number in one unit into the other, if that is known. */
export const factorBetween = (from: string, to: string): number | undefined =>
  plain(from) === plain(to) ? 1 : WORTH[to]?.find(([spelling]) => spelling.test(plain(from)))?.[1];
