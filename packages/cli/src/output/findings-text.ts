import type { Finding } from "@loopwire/analysis";
import { alignColumns } from "./align.ts";

const asText = ({ title, note, rows }: Finding): string[] =>
  note || rows.length > 0
    ? [`${title}\n${note ? `${note.replace(/^/gm, "  ")}\n` : ""}${rows.length > 0 ? alignColumns(rows) : ""}`]
    : [];

export const findingsText = (findings: readonly Finding[]): string => findings.flatMap(asText).join("\n");
