/** A file's bytes, or its text. */
export type FileContent = string | Uint8Array;

export interface TextOptions {
  /** Of bytes that have no byte-order mark. It is detected if it is left out. */
  readonly encoding?: string;
  /** Is told of what was read, but may be a mistake. Without it, bytes whose encoding is in doubt are refused. */
  readonly warn?: (message: string) => void;
}

export interface TableOptions extends TextOptions {
  /** The decimal mark, for a table whose own numbers do not show it. */
  readonly decimal?: "point" | "comma";
  /** The name of a workbook's sheet, where several could hold the table. */
  readonly sheet?: string;
}
