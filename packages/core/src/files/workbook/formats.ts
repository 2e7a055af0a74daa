// A workbook holds dates and durations as numbers of days. Only a cell's format says which it is.
import { tagsIn } from "./xml.ts";

/** A cell's number as text. Dates are in ISO's order, and a number keeps all its digits. */
export type Format = (value: number) => { readonly text: string; readonly value?: number; readonly instant?: string };

const SECONDS_A_DAY = 86_400;
/** Of 1970-01-01, in each of the two date systems. */
const EPOCH = { 1900: 25_569, 1904: 24_107 };
/** Of the year 10000. */
const LAST_DAY = 2_958_466;

export const asNumber: Format = (value) => ({ text: String(value), value });

/** "26:30:00". */
const asDuration: Format = (days) => {
  const ms = Math.round(1000 * SECONDS_A_DAY * Math.abs(days));
  const clock = new Date(ms % 3_600_000).toISOString().slice(13, -1).replace(".000", "");
  return { text: `${days < 0 ? "-" : ""}${Math.floor(ms / 3_600_000)}${clock}` };
};

const asDate =
  (epoch: number): Format =>
  (days) => {
    const moment = new Date(1000 * Math.round(SECONDS_A_DAY * (days - epoch))).toISOString();
    const instant = new Date(Math.round(1000 * SECONDS_A_DAY * (days - epoch))).toISOString().slice(0, -1);
    return {
      text: moment.replace(/T00:00:00.*|\.000Z/, "").replace("T", " "),
      instant: instant.endsWith(".000") ? undefined : instant,
    };
  };

/** The formats that are known by their numbers alone, as far as they are dates or times. */
function builtInCode(id: number): string {
  const isIn = (low: number, high: number): boolean => id >= low && id <= high;
  if (isIn(18, 21) || isIn(32, 33) || isIn(45, 47)) return "h:mm";
  return isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? "yyyy-mm-dd" : "0";
}

function formatOf(whole: string, epoch: number): Format {
  // Excel allows no longer one.
  const code = whole.slice(0, 255);
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "").split(";")[0]!;
  const format = /[yd]/i.test(letters)
    ? asDate(epoch)
    : /[hs[]/i.test(letters)
      ? asDuration
      : /m/i.test(letters) && asDate(epoch);
  if (format) return (value) => (Math.abs(value) < LAST_DAY ? format(value) : { text: "#NUM!" });
  // Such as 0.0 "min".
  const unit = /^[\d#?.,]+([^;]*)/.exec(code)?.[1]!.replace(/["\\]/g, "").trim();
  const isUnit = unit && /^\p{L}[\p{L}/]*$/u.test(unit) && /^[\d#?., ]+$/.test(letters);
  return isUnit ? (value) => ({ text: `${value} ${unit}`, value }) : asNumber;
}

/** The format of each style, by the index that a cell gives. */
export function formatsIn(styles: string, is1904: boolean): Format[] {
  const codes = new Map<string, string>();
  const formats: Format[] = [];
  let section = "";
  for (const { name, attributes } of tagsIn(styles)) {
    const id = attributes.get("numFmtId") ?? "0";
    if (/^\/?(numFmts|cellXfs)$/.test(name)) section = name;
    else if (name === "numFmt" && section === "numFmts") codes.set(id, attributes.get("formatCode") ?? "");
    else if (name === "xf" && section === "cellXfs")
      formats.push(formatOf(codes.get(id) ?? builtInCode(Number(id)), EPOCH[is1904 ? 1904 : 1900]));
  }
  return formats;
}
