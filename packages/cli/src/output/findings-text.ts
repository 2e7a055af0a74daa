import type { Section } from "@loopwire/report";
import { alignColumns } from "./align.ts";

const asText = ({ title, note, rows }: Section): string[] =>
  note || rows.length > 0
    ? [`${title}\n${note ? `${note.replace(/^/gm, "  ")}\n` : ""}${rows.length > 0 ? alignColumns(rows) : ""}`]
    : [];

export const findingsText = (findings: readonly Section[]): string => findings.flatMap(asText).join("\n");
