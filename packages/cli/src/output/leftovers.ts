// A killed process cannot remove its drafts. Their names say whose they are, so the next writer of the same file can.
import * as fs from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import { printable } from "@loopwire/core";

/** A name has at most 255 bytes, and a character up to 4. */
const [MAX_STEM_BYTES, SHORT_STEM] = [200, 50];
const DRAFT_NAME = /^(.*)\.loopwire-(\d+)-[0-9a-z]*\.part$/s;
/** Release 1.0 hid its drafts, and named neither their file nor their process. */
const HIDDEN_DRAFT_NAME = /^\.(loopwire-[0-9a-z]+)\.part$/;
/** In ms. */
const DAY = 86_400_000;

const stemOf = (name: string): string =>
  Buffer.byteLength(name) <= MAX_STEM_BYTES ? name : [...name].slice(0, SHORT_STEM).join("");

/** Beside the file and named after it, so that the rows of a killed run are easy to find. */
export function draftPathOf(target: string): string {
  const tag = Math.random().toString(36).slice(2, 6);
  return join(dirname(target), `${stemOf(basename(target))}.loopwire-${process.pid}-${tag}.part`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Renames a draft to `rows.recovered.csv`, or to `rows.recovered-2.csv` if that is taken. */
function recover(draft: string, fileName: string): void {
  const { name, ext } = parse(stemOf(fileName));
  const nameOf = (n: number): string => join(dirname(draft), `${name}.recovered${n > 1 ? `-${n}` : ""}${ext}`);
  let n = 1;
  while (fs.lstatSync(nameOf(n), { throwIfNoEntry: false })) n++;
  fs.renameSync(draft, nameOf(n));
  console.error(printable(`Kept the unfinished output of a run that was killed as ${nameOf(n)}`));
}

function clearLeftover(path: string, target: string): void {
  const [, stem, pid] = DRAFT_NAME.exec(basename(path)) ?? [];
  const [, hiddenName] = HIDDEN_DRAFT_NAME.exec(basename(path)) ?? [];
  if (hiddenName === undefined && stem !== stemOf(basename(target))) return;
  const draft = fs.lstatSync(path);
  // A draft that has changed since this process began may be that of another machine, in a shared folder.
  const isAbandoned = hiddenName
    ? draft.mtimeMs < Date.now() - DAY
    : draft.mtimeMs < performance.timeOrigin && (Number(pid) === process.pid || !isRunning(Number(pid)));
  if (!draft.isFile() || !isAbandoned) return;
  if (draft.size <= (hiddenName ? 0 : fs.statSync(target).size)) fs.unlinkSync(path);
  else recover(path, hiddenName ? `${hiddenName}.txt` : basename(target));
}

/** Once `target` is written: removes the drafts of it that killed runs left, but keeps any that holds more than it does. */
export function clearLeftovers(target: string): void {
  const folder = dirname(target);
  for (const name of fs.readdirSync(folder)) if (name.endsWith(".part")) clearLeftover(join(folder, name), target);
}
