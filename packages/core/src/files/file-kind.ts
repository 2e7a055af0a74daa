// Files that are not text, by their first bytes.
const startsWith = (bytes: Uint8Array, mark: string): boolean =>
  [...mark].every((character, i) => bytes[i] === character.charCodeAt(0));

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, "PK\x03\x04");

const KINDS: readonly (readonly [mark: string, advice: string])[] = [
  ["PK\x03\x04", "this is a workbook or a zip archive, not text."],
  ["\xd0\xcf\x11\xe0", "this is an .xls workbook, or one with a password. Save it as CSV, or as .xlsx with none."],
  ["\x1f\x8b", "this is compressed with gzip. Unpack it first."],
  ["%PDF-", "this is a PDF document, not text."],
  ["{\\rtf", "this is rich text. Save it as plain text."],
  ["MATLAB 5.0 MAT", "this is a MAT-file. Save its table as CSV, with writetable."],
  ["MATLAB 7.3 MAT", "this is a MAT-file. Save its table as CSV, with writetable."],
  ["\xff\xfe\0\0", "this is UTF-32. Save it as UTF-8."],
  ["\0\0\xfe\xff", "this is UTF-32. Save it as UTF-8."],
];

/** Why these bytes cannot be read as text, if they are of a known kind. */
export const whyNotText = (bytes: Uint8Array): string | undefined =>
  KINDS.find(([mark]) => startsWith(bytes, mark))?.[1];
