import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { BAD_INPUT, Failure, plainCause, RUN_FAILED } from "../failure.ts";
import { watchDraft } from "./drafts.ts";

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
  readonly #unwatch = watchDraft(this);
  /** The outermost of the folders that were made for it. */
  #madeFolder: string | undefined;
  #descriptor: number | undefined;
  #hasDraft = false;
  #buffer = "";

  constructor(readonly path: string) {
    this.#target = destinationOf(path);
    this.#draft = join(dirname(this.#target), `.loopwire-${Math.random().toString(36).slice(2)}.part`);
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
    if (this.#buffer.length >= BUFFER_CHARACTERS) this.#attempt(RUN_FAILED, () => this.#flush());
  };

  /** Every draft is whole on the disk before any file is replaced. */
  static commit(files: readonly OutputFile[]): void {
    for (const file of files) {
      file.#attempt(RUN_FAILED, () => {
        file.#flush();
        fs.fsyncSync(file.#descriptor!);
        file.#close();
      });
    }
    for (const file of files) {
      file.#attempt(RUN_FAILED, () => fs.renameSync(file.#draft, file.#target));
      file.#hasDraft = false;
      file.#unwatch();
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

  #flush(): void {
    fs.writeFileSync(this.#descriptor!, this.#buffer);
    this.#buffer = "";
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

/** Writes every text beside its place before any file is replaced. */
export function writeWhole(texts: readonly (readonly [path: string, text: string])[]): void {
  const files: OutputFile[] = [];
  try {
    for (const [path] of texts) files.push(new OutputFile(path));
    files.forEach((file, i) => file.write(texts[i]![1]));
    OutputFile.commit(files);
  } finally {
    discardAll(files);
  }
  if (files.length > 0) console.error(`Wrote ${files.map(({ path }) => path).join(", ")}`);
}

/** Finds out before long work, and not after it, that a file cannot be written. */
export function checkWritable(paths: readonly string[]): void {
  for (const path of paths) new OutputFile(path).discard();
}
