// Refuses pasted text that could be read in two ways.
import { ModelError, quote } from "../errors.ts";
import type { Position } from "./position.ts";

/** Some journals write one and a half as 1·5. */
const RAISED_POINT = /(?<![\p{L}\d_.^])\d+·(?!10(?:\^|[⁺⁻⁰¹²³⁴-⁹]))\d+(?![\d.])/uy;
/** 2×10⁻³, as it is copied from a PDF. */
const FALLEN_POWER = /[×·⋅]\s?10\s?-(\d+)/y;
/** And 2×10³. */
const SUNKEN_POWER = /[×·⋅]\s?10([1-9]|1\d)(?![\d.])/y;
/** And 10⁻³ alone. A paper that means a difference puts spaces round its minus. */
const BARE_FALLEN_POWER = /(?<![\p{L}\d_.^×·⋅]|[×·⋅]\s)10\s?[−–](\d+)(?![\d.])/u;
/** No one starts the next element with a zero, so this is 1,000 or 0,05, or 1 000 with its comma put in. */
const CUT_NUMBER = /\d+,0\d+/y;

/** Refuses what typesetting has left with two meanings, if it starts at `index`. */
export function refuseDoubt(text: string, index: number, at: Position): void {
  RAISED_POINT.lastIndex = FALLEN_POWER.lastIndex = SUNKEN_POWER.lastIndex = index;
  const [dotted] = RAISED_POINT.exec(text) ?? [];
  if (dotted) {
    const readings = [".", "*"].map((sign) => dotted.replace("·", sign)).join(" or ");
    throw new ModelError(`${quote(dotted)} could be a fraction or a product. Write ${readings}.`, at);
  }
  const [fallen, power] = FALLEN_POWER.exec(text) ?? [];
  if (fallen)
    throw new ModelError(
      `${quote(fallen)} could be a power or a difference. Write *10^-${power} or *10 - ${power}.`,
      at,
    );
  const [sunken, raised] = SUNKEN_POWER.exec(text) ?? [];
  if (sunken) throw new ModelError(`${quote(sunken)} could be a power. Write *10^${raised} or *10${raised}.`, at);
}

export function refuseCutNumber(text: string, index: number, at: Position): void {
  CUT_NUMBER.lastIndex = index;
  if (CUT_NUMBER.test(text))
    throw new ModelError("this could be one number or two. Decimals take a point, and thousands no mark.", at);
}

/** In MATLAB [a -b] has two elements, and in most languages one. */
export function refuseLooseSign(text: string, index: number, at: Position): void {
  const sign = text[index]!;
  if (/\s/.test(text[index - 1]!) && /\S/.test(text[index + 1] ?? ""))
    throw new ModelError(`this could be one element or two. Write [a ${sign} b] or [a, ${sign}b].`, at);
}

/** Looks at the line as it came, since only a typeset minus raises the doubt. */
export function refuseFallenPower(source: string, positionOf: (index: number) => Position): void {
  const fallen = BARE_FALLEN_POWER.exec(source);
  if (!fallen) return;
  const advice = `Write 10^-${fallen[1]} or 10 - ${fallen[1]}.`;
  throw new ModelError(`${quote(fallen[0])} could be a power or a difference. ${advice}`, positionOf(fallen.index));
}
