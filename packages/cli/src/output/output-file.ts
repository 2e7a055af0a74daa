import { closeSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { BAD_INPUT, Failure, plainCause, RUN_FAILED } from "../failure.ts";

const BUFFER_CHARACTERS = 1 << 16;

/** A file that is replaced whole or not at all: it is written beside its place, then renamed. */
export class OutputFile {
  readonly #target: string;
  readonly #draft: string;
  #descriptor: number | undefined;
  #buffer = "";

  constructor(readonly path: string) {
    this.#target = this.#attempt(BAD_INPUT, () => {
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing && !existing.isFile()) throw new Error("it is not an ordinary file");
      mkdirSync(dirname(path), { recursive: true });
      return existing ? realpathSync(path) : path;
    });
    this.#draft = join(dirname(this.#target), `.${basename(this.#target)}.${process.pid}.part`);
    this.#descriptor = this.#attempt(BAD_INPUT, () => openSync(this.#draft, "w"));
  }

  readonly write = (text: string): void => {
    this.#buffer += text;
    if (this.#buffer.length >= BUFFER_CHARACTERS) this.#flush();
  };

  commit(): void {
    this.#flush();
    this.#attempt(RUN_FAILED, () => {
      this.#close();
      renameSync(this.#draft, this.#target);
    });
  }

  /** Does nothing after `commit`. */
  discard(): void {
    this.#close();
    rmSync(this.#draft, { force: true });
  }

  #flush(): void {
    this.#attempt(RUN_FAILED, () => writeFileSync(this.#descriptor!, this.#buffer));
    this.#buffer = "";
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  #attempt<T>(status: number, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw new Failure(`${this.path}: cannot be written: ${plainCause(error)}.`, status);
    }
  }
}

/** Writes every text beside its place before any file is replaced. */
export function writeWhole(texts: readonly (readonly [path: string, text: string])[]): void {
  const files: OutputFile[] = [];
  try {
    for (const [path] of texts) files.push(new OutputFile(path));
    files.forEach((file, i) => file.write(texts[i]![1]));
    for (const file of files) file.commit();
  } finally {
    for (const file of files) file.discard();
  }
  if (files.length > 0) console.error(`Wrote ${files.map(({ path }) => path).join(", ")}`);
}

/** Finds out before long work, and not after it, that a file cannot be written. */
export function checkWritable(paths: readonly string[]): void {
  for (const path of paths) new OutputFile(path).discard();
}
