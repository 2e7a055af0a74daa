import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ModelError } from "../errors.ts";
import { parseJson } from "./json.ts";
import { decodeText } from "./text.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");
const raw = (text) => Buffer.from(text, "latin1");
function encode(text, encoding) {
  const all = new TextDecoder(encoding).decode(Uint8Array.from(Array(256).keys()), { stream: true });
  return Uint8Array.from(text, (character) => all.indexOf(character));
}
function read(bytes, encoding?) {
  const warnings = [];
  return { text: decodeText(bytes, { encoding, warn: (doubt) => warnings.push(doubt) }), warnings };
}

describe("Unicode", () => {
  it.each(["ω = 1", "一,二\r\n一一一一一一一一一,1", "कार्य\tअवधि\nपरीक्षण\t2\n", "עבודה;1\r", "Работа=1", "🙂,1"])(
    "is found with a mark and without, in %j",
    (text) => {
      for (const marked of [text, `\ufeff${text}`])
        for (const bytes of [Buffer.from(marked), utf16(marked), utf16(marked).swap16()])
          expect(decodeText(bytes)).toBe(text);
    },
  );

  it("goes by a mark before a name", () => expect(decodeText(utf16("\ufeffω"), { encoding: "cp1251" })).toBe("ω"));
  it("may end in padding", () => expect(decodeText(raw("t,u\n0,1\r\n\x1a\0\0\0"))).toBe("t,u\n0,1\r\n"));
});

describe("a Windows code page", () => {
  const western = [
    "Müller",
    "Größe",
    "Prüfung",
    "20 °C",
    "µs",
    "2×3",
    "a × b",
    "é",
    "ção",
    "m²",
    "Tâche à faire",
    "Öl",
    "2 – 1",
  ];
  const cyrillic = [
    "ток",
    "Я",
    "Ж",
    "Тест A",
    "Uвх",
    "Rя",
    "x # ток якоря",
    "t (с)",
    "U (В)",
    "Їжак",
    "СУШКА",
    "Cушка",
    "2 ч",
  ];
  it.each([...western.map((text) => [text, "windows-1252"]), ...cyrillic.map((text) => [text, "windows-1251"])])(
    "is told from %j alone",
    (text, encoding) =>
      expect(read(encode(`job\n${text},1`, encoding))).toEqual({ text: `job\n${text},1`, warnings: [] }),
  );

  it("takes one Cyrillic capital for what it is, but for the one that is also ×", () => {
    for (const letter of "АБВГДЕЖЗИКЛМНОПРСТУФХЦШЩЭЮЯ")
      expect(read(encode(`job\n${letter},1`, "windows-1251")).text).toBe(`job\n${letter},1`);
  });

  it("is never guessed in silence", () => {
    expect(read(raw("job\n\xe0,1"))).toEqual({
      text: "job\nà,1",
      warnings: [expect.stringMatching(/^line 2 .*"à" in windows-1252.*"а" in windows-1251.*--encoding/)],
    });
    expect(() => decodeText(raw("job\n\xe0,1"))).toThrow(/^line 2: .*--encoding/);
    expect(read(encode("Ч", "windows-1251")).warnings).toHaveLength(1);
    expect(read(encode("Сушка образцов", "ibm866")).warnings).toHaveLength(1);
    expect(read(encode("Сушка", "koi8-r")).warnings).toHaveLength(1);
  });

  it("can be named", () => {
    expect(read(raw("\xf9"), "iso-8859-7")).toEqual({ text: "ω", warnings: [] });
    expect(read(Buffer.from("ток"), "windows-1251").warnings).toEqual([expect.stringContaining("looks like UTF-8")]);
    expect(() => read(raw("a\n\xf9"), "utf-8")).toThrow("line 2: this is not utf-8 text");
    expect(() => read(raw("a"), "klingon")).toThrow('unknown encoding "klingon"');
  });
});

it.each([
  ["an .xls workbook", raw("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")],
  ["a workbook or a zip archive", raw("PK\x03\x04")],
  ["UTF-32", raw("\xff\xfe\0\0a\0\0\0")],
  ["line 3: this is not text", raw("\x89PNG\r\n\x1a\n\0\0\0\rIHDR")],
  ["line 2: this is not text, or is damaged", raw("job,duration\nmix\0,1\n")],
  ["line 2: this is not utf-8 text", Buffer.concat([Buffer.from("Сушка\n"), raw("M\xfcller")])],
  ["line 1: this is not utf-16le text", utf16("\ufeffa = 1").subarray(0, -1)],
])("says: %s", (message, bytes) => expect(() => decodeText(bytes)).toThrow(message));

it("gives any bytes a text or a refusal", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 44, 0xfe, 0xff), fc.integer({ min: 0xc0, max: 0xff }));
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 30 }), (bytes) => {
      try {
        return typeof read(Uint8Array.from(bytes)).text === "string";
      } catch (error) {
        return error instanceof ModelError;
      }
    }),
    { numRuns: 1000 },
  );
});

describe("JSON", () => {
  it.each([
    ["[1,\r\n 2,]", 'line 2, column 4: this is not valid JSON: expected a value, but found "]".'],
    ["{“a”: 1}", "line 1, column 2: this is not valid JSON: expected a name in straight double quotes"],
    ['{"a":\u00a01}', "found a no-break space"],
    ['{"a": [{}, "b\\n"', 'column 17: this is not valid JSON: expected "," or "]", but the text ends.'],
    ['["C:\\data"]', "column 5: this is not valid JSON: expected a closing quote"],
  ])("has its mistake found in %j", (text, message) => expect(() => parseJson(text)).toThrow(message));

  it("has a control code found wherever it is put", () =>
    fc.assert(
      fc.property(fc.json(), fc.nat(), (json, n) => {
        const breaks = [...json.matchAll(/[,:[\]{}]|$/g)].map(({ index }) => index);
        const at = breaks[n % breaks.length];
        fc.pre(json[at - 1] !== "\\");
        expect(() => parseJson(`${json.slice(0, at)}\x01${json.slice(at)}`)).toThrow(`line 1, column ${at + 1}:`);
      }),
    ));
});
