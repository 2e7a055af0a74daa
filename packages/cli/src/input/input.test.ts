import { describe, expect, it } from "vitest";
import { decodeText } from "./read-text.ts";

describe("decoding", () => {
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  const bytes = (text: string) => Buffer.from(text, "latin1");

  it.each([
    [Buffer.from("\ufeffω = 1"), "ω = 1"],
    [utf16("\ufeffω = 1"), "ω = 1"],
    [utf16("\ufeffω = 1").swap16(), "ω = 1"],
    [utf16("ω = 1"), "ω = 1"],
    [utf16("ω = 1").swap16(), "ω = 1"],
    [bytes("gr\xf6\xdfe = 2 \x96 1 # \xb0C"), "größe = 2 – 1 # °C"],
    [bytes("\xf2\xee\xea = 1"), "ток = 1"],
  ])("finds encoding %#", (data, text) => expect(decodeText(data)).toBe(text));

  it("can be told, and says when that is wrong", () => {
    expect(decodeText(bytes("\xf9"), "iso-8859-7")).toBe("ω");
    expect(() => decodeText(bytes("\xf9"), "utf-8")).toThrow("is not utf-8 text");
    expect(() => decodeText(bytes("a"), "klingon")).toThrow('unknown encoding "klingon"');
  });
});
