// An .xlsx file: a zip archive of XML parts, which name each other through lists of relationships.
import { ModelError } from "../../errors.ts";
import { LIMITS, pastLimit } from "../../limits.ts";
import type { Entry } from "../rows.ts";
import { decodeText } from "../text.ts";
import { type Format, formatsIn } from "./formats.ts";
import { contentOf, entriesIn, hasFlag } from "./sheet.ts";
import { tagsIn } from "./xml.ts";
import { damaged, partsIn } from "./zip.ts";

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly read: () => Entry[];
}

interface Relationship {
  /** The last word of its type, such as "worksheet". */
  readonly kind: string;
  readonly path: string;
}

export function sheetsIn(bytes: Uint8Array): Sheet[] {
  let left = LIMITS.fileBytes.most;
  function spend(size: number): void {
    if ((left -= size) < 0) throw new ModelError(`unpacked, this workbook is ${pastLimit("fileBytes")}`);
  }
  const parts = partsIn(bytes, spend);
  function textOf(path: string): string {
    const unpack = parts.get(path);
    if (!unpack) throw damaged();
    return decodeText(unpack(), { encoding: "utf-8" });
  }
  function relationshipsOf(path: string): Map<string, Relationship> {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const found = new Map<string, Relationship>();
    for (const { name, attributes } of tagsIn(textOf(`${folder}_rels/${path.slice(folder.length)}.rels`))) {
      const [id = "", type = "", target = ""] = ["Id", "Type", "Target"].map((key) => attributes.get(key));
      const whole = target.startsWith("/") ? target.slice(1) : folder + target.replace(/^\.\//, "");
      if (name === "Relationship")
        found.set(id, { kind: type.slice(type.lastIndexOf("/") + 1), path: whole.toLowerCase() });
    }
    return found;
  }
  const pathOf = (relationships: Map<string, Relationship>, wanted: string): string | undefined =>
    [...relationships.values()].find(({ kind }) => kind === wanted)?.path;

  const main = parts.has("_rels/.rels") ? pathOf(relationshipsOf(""), "officeDocument") : undefined;
  if (!main || !/workbook[^/]{0,9}\.xml$/.test(main)) throw new ModelError(whyNotXlsx(parts));
  const related = relationshipsOf(main);
  const [stringsXml = "", stylesXml = ""] = ["sharedStrings", "styles"]
    .map((kind) => pathOf(related, kind))
    .map((path) => path && textOf(path));

  const strings: string[] = [];
  const stringTags = tagsIn(stringsXml);
  for (const { name } of stringTags) if (name === "si") strings.push(contentOf(stringTags, "/si").text ?? "");
  const sheets: Sheet[] = [];
  const shared = { strings, spend, formats: [] as Format[], isStale: false };
  let is1904 = false;
  for (const tag of tagsIn(textOf(main))) {
    const { name, attributes } = tag;
    is1904 ||= name === "workbookPr" && hasFlag(tag, "date1904");
    shared.isStale ||= name === "calcPr" && hasFlag(tag, "fullCalcOnLoad");
    const part = name === "sheet" ? related.get(attributes.get("id") ?? "") : undefined;
    if (part?.kind === "worksheet")
      sheets.push({
        name: attributes.get("name") ?? "",
        isHidden: (attributes.get("state") ?? "visible") !== "visible",
        read: () => entriesIn(textOf(part.path), shared),
      });
  }
  shared.formats = formatsIn(stylesXml, is1904);
  return sheets;
}

function whyNotXlsx(parts: ReadonlyMap<string, unknown>): string {
  const kinds = {
    "content.xml": "an OpenDocument file",
    "xl/workbook.bin": "a binary workbook",
    "index/document.iwa": "a Numbers document",
  };
  const [, kind] = Object.entries(kinds).find(([part]) => parts.has(part)) ?? [];
  return kind
    ? `this is ${kind}. Save it as .xlsx or CSV.`
    : "this is a zip archive, but no .xlsx workbook. Unpack it first.";
}
