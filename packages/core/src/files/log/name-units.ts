// Units in the names of columns, as programs write them: "speed_rpm", "speedRPM", "current mA", "millis".
import { withoutUnit } from "../headers.ts";
import { inSi } from "../units.ts";

export interface NamedUnit {
  /** The name without the unit. It is "" for a name that is only a unit. */
  readonly stem: string;
  readonly unit: string;
  /** The ending is as likely to be a subscript or an abbreviation, as in "x_m", "i_a", "e_min" or "MV". */
  readonly isDoubtful: boolean;
}

/** Readings of a sensor or a driver, which only the user can convert. */
const RAW = /^(counts?|ticks?|pulses|steps|pwm|duty|adc|raw|pct|percent|%)$/i;
/** Filters, controllers and statistics use these as well: moving average, manipulated variable, standard deviation. */
const ABBREVIATIONS =
  /^(.|min|mins|std|hr|MA|MV|MM|CM|[mM]n|[nN]m|[pP]a|ua|uv|kv|Kv|kn|mw|kw|rev|turn|bar|amp|sec|rads)$/;
/** A name has no slash, so "rad_s", "rad_per_s" and "radps" stand for rad/s. */
const PER = /^(rad|deg|rev|[cmk]?m)(?:[_ ]per[_ ]|[_ ]|p|per)(s|sec|s2|min|h)$/i;
const BREAK = /[_ .-]+|(?<=\p{Ll})(?=\p{Lu})/gu;
const LONGEST_UNIT = 16;

export const isRaw = (unit: string): boolean => RAW.test(unit);

function unitOf(ending: string): string | undefined {
  const unit = /^rads$/i.test(ending) ? "rad/s" : ending.replace(PER, "$1/$2").replace(/^deg[_ ]?c$/i, "°C");
  return !/[_ .-]/.test(unit) && (inSi(unit) || isRaw(unit)) ? unit : undefined;
}

/** The longest ending of a name that is a unit. */
export function unitInName(header: string): NamedUnit | undefined {
  const name = withoutUnit(header).replace(/:$/, "");
  const breaks = Array.from(name.matchAll(BREAK), ({ index, 0: mark }) => [index, index + mark.length] as const);
  for (const [stemEnd, start] of [[0, 0] as const, ...breaks]) {
    const ending = name.slice(start);
    const unit = ending.length <= LONGEST_UNIT ? unitOf(ending) : undefined;
    // "m_s" and "a_v" are symbols with subscripts.
    if (unit)
      return { stem: name.slice(0, stemEnd), unit, isDoubtful: ABBREVIATIONS.test(ending) || /^._.$/.test(name) };
  }
  return undefined;
}

export function sureUnitInName(header: string): string | undefined {
  const named = unitInName(header);
  return named?.isDoubtful ? undefined : named?.unit;
}

/** Where a name may be cut: at any sign or digit, and between the words of "rpmLeft" or "RPMLeft". */
const WORD_END = /(?<=\p{L})(?:(?!\p{L})|(?=\p{Lu}\p{Ll}{2}))/gu;
/** After a unit, these make it another: "mm_per_rev", "mV/g", "rpm_x10". */
const GOES_ON = /^[_ .-]*(\/|per(?!\p{Ll})|Per|[x*×]\d|\d\d)/u;
const LONGEST_NAME = 100;

/** A unit that is not a name's ending, as in "rpm_left", "rpm1", "speed <rpm>" or "motorrpm". Not a part of a quotient. */
export function unitWithinName(header: string): string | undefined {
  if (header.length > LONGEST_NAME) return undefined;
  const name = header.replace(/[()[\]<>{}:]/g, " ").replace(/(?<=\p{L}{3})(?<!k)rpm/iu, " $&");
  for (const { index } of [...name.matchAll(WORD_END)].reverse()) {
    const unit = sureUnitInName(name.slice(0, index));
    if (!unit || /^raw$/i.test(unit)) continue;
    // "millis_in_s" names two units of one quantity.
    const hasRival = inSi(unitInName(header)?.unit ?? "")?.si === inSi(unit)?.si;
    return isRaw(unit) || !(hasRival || GOES_ON.test(name.slice(index))) ? unit : undefined;
  }
  return undefined;
}
