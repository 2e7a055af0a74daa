export interface Position {
  /** Absent in an expression that stands alone, such as a setting. */
  readonly line?: number;
  readonly column: number;
}
