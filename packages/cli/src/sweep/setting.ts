// What `sweep` and `tune` share: the model with its run options, and the pool.
import { extname } from "node:path";
import { layOver, ModelError, partOf, printable, quote, type RunOptions } from "@loopwire/core";
import { readModel } from "@loopwire/flow";
import { openPool, type Pool, PoolError, type Prepared, refuseDevices, type RunsOptions } from "@loopwire/sweep";
import { about, BAD_INPUT, blame, Failure, RUN_FAILED } from "../failure.ts";
import { loadBlocks } from "../input/load-blocks.ts";
import { type LoadedModel, loadModel, type ModelFlags } from "../input/load-model.ts";
import { loadInputs } from "../input/read-inputs.ts";

export interface PoolFlags extends ModelFlags, Omit<RunOptions, "pace"> {
  readonly input?: string;
  readonly vary?: readonly (readonly [name: string, values: string])[];
  readonly samples?: number;
  readonly seed?: number;
  readonly plot?: readonly string[];
  readonly timeout?: number;
  readonly workers?: number;
  readonly queue?: string;
  readonly json?: boolean;
  readonly out?: readonly string[];
}

/** The run node and the message nodes are read once, so they would not follow a parameter that varies. */
async function checkUnshared(path: string, text: string, flags: PoolFlags, varied: readonly string[]): Promise<void> {
  const blocks = await loadBlocks(flags.blocks);
  // They refuse a value that changes with time, if they read it.
  const readsAny = (names: readonly string[]): boolean => {
    try {
      readModel(
        text,
        { tab: flags.tab, blocks },
        new Map([...(flags.set ?? []), ...names.map((name) => [name, "t"] as const)]),
      );
      return false;
    } catch (error) {
      if (error instanceof ModelError) return true;
      throw error;
    }
  };
  if (!readsAny(varied)) return;
  const name = quote(varied.find((each) => readsAny([each]))!);
  throw new Failure(
    `${path}: the run node or a message node is set from ${name}, and all the runs share those. Give it a number of its own.`,
    BAD_INPUT,
  );
}

export async function loadSetting(
  path: string,
  flags: PoolFlags,
  varied: readonly string[],
): Promise<{ model: LoadedModel; options: RunsOptions; notes: readonly string[] }> {
  const both = flags.set?.find(([name]) => varied.includes(name));
  if (both) throw new Failure(`--set ${both[0]}: it is varied too, so that value would never be used.`, BAD_INPUT);
  const model = await loadModel(path, flags);
  about(path, () => refuseDevices(partOf(model.diagram)));
  if (extname(path).toLowerCase() === ".json") await checkUnshared(path, model.text, flags, varied);
  const { solver, step, rtol, atol, stop, every, timeout } = flags;
  const run = layOver(model.run, { solver, step, rtol, atol, stop, every });
  const { inputLog, notes } = loadInputs(path, model.diagram, flags);
  return { model, options: { ...run, timeout, inputLog }, notes };
}

/** What comes from a queue is anyone's text. */
export const plain = (text: string): string => printable(text.replace(/\p{Cc}/gu, " "));

export const explain = (subject: string, error: unknown): unknown =>
  error instanceof PoolError ? new Failure(`${subject}: ${plain(error.message)}`, RUN_FAILED) : blame(subject, error);

export async function withPool<T>(
  command: string,
  prepared: Prepared,
  flags: PoolFlags,
  work: (pool: Pool) => Promise<T>,
): Promise<T> {
  let pool: Pool | undefined;
  try {
    pool = await openPool(prepared, flags, (message) => console.error(`${command}: ${message}`));
    return await work(pool);
  } catch (error) {
    throw explain(command, error);
  } finally {
    await pool?.close();
  }
}
