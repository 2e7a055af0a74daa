import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { BAD_INPUT, Failure, plainCause, RUN_FAILED, throwAll } from "../failure.ts";
import { watchDraft } from "./drafts.ts";
import { clearLeftovers, draftPathOf } from "./leftovers.ts";

const BUFFER_CHARACTERS = 1 << 16;
/** As many as Linux follows. */
const MOST_LINKS = 40;

/** Where a path leads through symbolic links, whether or not there is a file there yet. */
export function destinationOf(path: string, links = 0): string {
  if (fs.existsSync(path)) return fs.realpathSync.native(path);
  if (dirname(path) === path) return path;
  const place = join(destinationOf(dirname(path), links), basename(path));
  try {
    return links < MOST_LINKS ? destinationOf(resolve(dirname(place), fs.readlinkSync(place)), links + 1) : place;
  } catch {
    return place;
  }
}

/** A file that is replaced whole or not at all: it is written beside its place, then renamed. */
export class OutputFile {
  readonly #target: string;
  readonly #draft: string;
  readonly #unwatch: () => void;
  /** The outermost of the folders that were made for it. */
  #madeFolder: string | undefined;
  #descriptor: number | undefined;
  #hasDraft = false;
  #buffer = "";

  /** A probe is discarded at once, so it listens for no signal: one that came meanwhile would be lost. */
  constructor(
    readonly path: string,
    { isProbe = false } = {},
  ) {
    this.#unwatch = isProbe ? () => undefined : watchDraft(this);
    this.#target = destinationOf(path);
    this.#draft = draftPathOf(this.#target);
    this.#attempt(BAD_INPUT, () => {
      const existing = fs.statSync(path, { throwIfNoEntry: false });
      if (existing && !existing.isFile())
        throw new Error(existing.isDirectory() ? "it is a folder" : "it is not an ordinary file");
      // A rename would replace even a file that is read-only, and on Windows would fail at the end for one that Excel has open.
      if (existing) fs.closeSync(fs.openSync(path, fs.constants.O_WRONLY));
      this.#madeFolder = fs.mkdirSync(dirname(this.#target), { recursive: true });
      const descriptor = (this.#descriptor = fs.openSync(this.#draft, "wx", existing?.mode));
      this.#hasDraft = true;
      if (existing) ifAllowed(() => fs.fchmodSync(descriptor, existing.mode));
      if (existing) ifAllowed(() => fs.fchownSync(descriptor, existing.uid, existing.gid));
    });
  }

  readonly write = (text: string): void => {
    this.#buffer += text;
    if (this.#buffer.length >= BUFFER_CHARACTERS) this.flush();
  };

  flush(): void {
    this.#attempt(RUN_FAILED, () => fs.writeFileSync(this.#descriptor!, this.#buffer));
    this.#buffer = "";
  }

  /** Every draft is whole on the disk before any file is replaced. */
  static commit(files: readonly OutputFile[]): void {
    for (const file of files) {
      file.flush();
      file.#attempt(RUN_FAILED, () => {
        fs.fsyncSync(file.#descriptor!);
        file.#close();
      });
    }
    for (const file of files) {
      file.#attempt(RUN_FAILED, () => fs.renameSync(file.#draft, file.#target));
      file.#hasDraft = false;
      file.#unwatch();
      ifAllowed(() => clearLeftovers(file.#target));
    }
  }

  /** Leaves a file that has been committed. */
  discard(): void {
    ifAllowed(() => this.#close());
    if (this.#hasDraft) ifAllowed(() => fs.unlinkSync(this.#draft));
    this.#hasDraft = false;
    this.#unwatch();
    if (this.#madeFolder !== undefined) removeIfEmpty(dirname(this.#target), this.#madeFolder);
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }

  #attempt(status: number, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.discard();
      throw new Failure(`${this.path}: cannot be written: ${plainCause(error)}.`, status);
    }
  }
}

/** For what some file systems refuse, and what must not hide the failure that is being cleaned up after. */
function ifAllowed(work: () => void): void {
  try {
    work();
  } catch {
    // It is left as it is.
  }
}

function removeIfEmpty(folder: string, outermost: string): void {
  ifAllowed(() => {
    fs.rmdirSync(folder);
    if (basename(folder) !== basename(outermost)) removeIfEmpty(dirname(folder), outermost);
  });
}

/** The last first, since an earlier one may have made the folder that it is in. */
export const discardAll = (files: readonly Pick<OutputFile, "discard">[]): void =>
  files.toReversed().forEach((file) => file.discard());

type Texts = readonly (readonly [path: string, text: string])[];

export function reportWritten(paths: readonly string[], what = ""): void {
  if (paths.length > 0) console.error(`Wrote ${what}${paths.join(", ")}`);
}

export function replaceAll(texts: Texts): void {
  const files: OutputFile[] = [];
  try {
    for (const [path] of texts) files.push(new OutputFile(path));
    files.forEach((file, i) => file.write(texts[i]![1]));
    OutputFile.commit(files);
  } finally {
    discardAll(files);
  }
}

/** For files that belong together, as a header and its source do: all are replaced, or none. */
export function writeWhole(texts: Texts): void {
  replaceAll(texts);
  reportWritten(texts.map(([path]) => path));
}

/** Writes every file that can be written, and returns the failure of those that cannot. */
export function tryWriteEach(texts: Texts): Failure | undefined {
  const written: string[] = [];
  const failures: Failure[] = [];
  for (const [path, text] of texts) {
    try {
      replaceAll([[path, text]]);
      written.push(path);
    } catch (error) {
      failures.push(Failure.ofWriting(error));
    }
  }
  reportWritten(written);
  return Failure.of(failures);
}

/** As {@link tryWriteEach}, but throws the failure. */
export function writeEach(texts: Texts): void {
  throwAll([tryWriteEach(texts)]);
}

/** Finds out before long work, and not after it, that a file cannot be written. */
export function checkWritable(paths: readonly string[]): void {
  for (const path of paths) new OutputFile(path, { isProbe: true }).discard();
}
