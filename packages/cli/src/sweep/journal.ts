// The finished runs of a sweep, as lines of JSON. Lines are only added, so a kill can tear only the last.
import { createHash } from "node:crypto";
import { appendFileSync, createReadStream, existsSync, rmSync } from "node:fs";
import { createInterface } from "node:readline";
import { isGeneratorObject } from "node:util/types";
import { count } from "@loopwire/core";
import { type Done, type Envelope, envelopeSchema, type Outcome, outcomeSchema, widen } from "@loopwire/sweep";
import * as z from "zod";
import { BAD_INPUT, Failure, plainCause, RUN_FAILED } from "../failure.ts";
import { OutputFile } from "../output/output-file.ts";

/** In version 1, metrics were computed from the rows and not from the solution. */
const [FORMAT, VERSION] = ["loopwire-sweep-journal", 2];
/** The least time between two lines, in ms. It is the most finished work that a kill can lose. */
const INTERVAL = 1000;
/** The most runs on a line, when the file is written anew. */
const LINE_RUNS = 10_000;

const headSchema = z.object({ format: z.literal(FORMAT), version: z.number(), runsFromRows: z.number().default(0) });
const digestsSchema = z.object({ digests: z.record(z.string(), z.string()) });
const lineSchema = z.object({
  runs: z.array(z.tuple([z.int().nonnegative(), outcomeSchema])),
  envelope: envelopeSchema.optional(),
});

type Line = z.infer<typeof lineSchema>;

/** All that decides the results, under the names by which a difference is reported. */
export type Identity = Readonly<Record<string, unknown>>;

/** A generator gives the pieces of a JSON text that is too long to hold. */
function digestOf(value: unknown): string {
  const hash = createHash("sha256");
  for (const piece of isGeneratorObject(value) ? value : [JSON.stringify(value)]) hash.update(piece as string);
  return hash.digest("hex").slice(0, 32);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Holds the results so far and, given a path, keeps them there. */
export class Journal {
  /** By index. */
  readonly outcomes = new Map<number, Outcome>();
  readonly envelope: Envelope = [];
  /** How many of the outcomes come from a journal of version 1. */
  #runsFromRows = 0;
  #unsaved: Line = { runs: [] };
  #timer: NodeJS.Timeout | undefined;
  #failure: Failure | undefined;

  constructor(readonly path: string | undefined) {}

  /** Reads the file if there is one, and writes it anew, so that no line is added to a torn one. */
  async open(identity: Identity, size: number, metrics: number): Promise<void> {
    if (this.path === undefined) return;
    const digests = Object.fromEntries(Object.entries(identity).map(([name, value]) => [name, digestOf(value)]));
    const fits = ([index, outcome]: Line["runs"][number]): boolean =>
      index < size && outcome.metrics.length === metrics;
    if (existsSync(this.path)) await this.#read(this.path, digests, fits);
    const runsFromRows = this.#runsFromRows;
    if (runsFromRows > 0)
      console.error(
        `${this.path}: warning: ${count(runsFromRows, "run")} in it ${runsFromRows === 1 ? "was" : "were"} measured by loopwire 1.0, from the rows of --every. ` +
          "That can miss a peak, so only final(…) is comparable with new runs. Delete the journal to measure them again.",
      );
    const file = new OutputFile(this.path);
    try {
      file.write(`${JSON.stringify({ format: FORMAT, version: VERSION, digests, runsFromRows })}\n`);
      const runs = [...this.outcomes];
      for (let i = 0; i < runs.length; i += LINE_RUNS)
        file.write(
          `${JSON.stringify({ runs: runs.slice(i, i + LINE_RUNS), envelope: i === 0 ? this.envelope : undefined })}\n`,
        );
      OutputFile.commit([file]);
    } finally {
      file.discard();
    }
  }

  add({ indices, outcomes, envelope }: Done): void {
    indices.forEach((index, i) => this.outcomes.set(index, outcomes[i]!));
    const isWider = widen(this.envelope, envelope);
    if (this.path === undefined) return;
    indices.forEach((index, i) => this.#unsaved.runs.push([index, outcomes[i]!]));
    if (isWider) this.#unsaved.envelope = this.envelope;
    if (!this.#timer) this.#save();
    if (this.#failure) throw this.#failure;
  }

  close(): void {
    this.#save();
    clearTimeout(this.#timer);
    if (this.#failure) throw this.#failure;
  }

  remove(): void {
    if (this.path !== undefined) rmSync(this.path, { force: true });
  }

  #save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#unsaved.runs.length === 0 || this.#failure) return;
    try {
      appendFileSync(this.path!, `${JSON.stringify(this.#unsaved)}\n`);
    } catch (error) {
      this.#failure = new Failure(`${this.path}: cannot be written: ${plainCause(error)}.`, RUN_FAILED);
    }
    this.#unsaved = { runs: [] };
    this.#timer = setTimeout(() => this.#save(), INTERVAL);
  }

  async #read(
    path: string,
    digests: Record<string, string>,
    fits: (run: Line["runs"][number]) => boolean,
  ): Promise<void> {
    const refuse = (reason: string): never => {
      throw new Failure(`${path}: ${reason} Name another file with --journal, or move this one away.`, BAD_INPUT);
    };
    const input = createReadStream(path);
    let [number, hasHead, torn, isFromRows] = [0, false, 0, false];
    try {
      for await (const text of createInterface({ input, crlfDelay: Infinity })) {
        number++;
        if (text.trim() === "") continue;
        if (torn > 0) refuse(`the journal is damaged, at line ${torn}.`);
        const data = parse(text.trim());
        if (!hasHead) {
          const { version, runsFromRows } =
            headSchema.safeParse(data).data ?? refuse("this is not the journal of a sweep.");
          if (version > VERSION) refuse(`the journal is of version ${version}, which needs a newer loopwire.`);
          const theirs = digestsSchema.safeParse(data).data?.digests ?? {};
          const other = Object.keys(digests).filter((name) => theirs[name] !== digests[name]);
          if (other.length > 0)
            refuse(`this is the journal of another sweep, which differs in its ${other.join(" and its ")}.`);
          [hasHead, isFromRows, this.#runsFromRows] = [true, version < 2, runsFromRows];
        } else if (data === undefined) torn = number;
        else {
          const line = lineSchema.safeParse(data).data;
          if (!line?.runs.every(fits)) return refuse(`the journal is damaged, at line ${number}.`);
          for (const [index, outcome] of line.runs) this.outcomes.set(index, outcome);
          widen(this.envelope, line.envelope ?? []);
          if (isFromRows) this.#runsFromRows = this.outcomes.size;
        }
      }
    } catch (error) {
      throw error instanceof Failure ? error : new Failure(`${path}: cannot be read: ${plainCause(error)}.`, BAD_INPUT);
    } finally {
      // Windows will not replace a file that is still open.
      if (!input.closed) await new Promise<void>((closed) => input.destroy().once("close", closed));
    }
  }
}
