// What exported controllers take of an emulated Uno. The host keeps to the chip's time, so no figure depends on the computer.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  type AnyBlock,
  NO_TIMING,
  prepareRun,
  type SolverName,
  type Timekeeper,
  type Timing,
  tune,
} from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { connectBoard, followOnboard, parseDriveUrl, sketchOf, withDrive } from "@loopwire/hardware";
import { flashOf, plantOf, VirtualBoard } from "../packages/hardware/src/emulator/index.ts";
import { HERTZ } from "../packages/hardware/src/emulator/uno.ts";
import type { Line } from "../packages/hardware/src/line.ts";
import { OnboardBoard } from "../packages/hardware/src/onboard/onboard-board.ts";
import type { OnboardSpec } from "../packages/hardware/src/onboard/program.ts";

interface Case {
  readonly flow: string;
  readonly query: string;
  readonly solver?: SolverName;
  readonly set?: Readonly<Record<string, number>>;
  /** It is promised to hold its rate. */
  readonly mustRun?: boolean;
}

/** Each flow is at the rate that it is meant for, and at the round ones on either side of the most that it holds. */
const CASES: readonly Case[] = [
  { flow: "speed-loop", query: "rate=1000", mustRun: true },
  { flow: "speed-loop", query: "rate=1250" },
  { flow: "speed-loop", query: "rate=1600" },
  { flow: "speed-loop", query: "rate=2000", solver: "euler" },
  { flow: "speed-loop", query: "rate=2500", solver: "euler" },
  { flow: "motor-speed", query: "rate=1000", mustRun: true },
  { flow: "motor-speed", query: "rate=1250" },
  { flow: "robot-encoders", query: "rate=50", mustRun: true },
  { flow: "robot-encoders", query: "rate=100" },
  { flow: "robot-encoders", query: "rate=125" },
  { flow: "robot-encoders", query: "rate=200", solver: "euler" },
  { flow: "robot-encoders", query: "rate=250", solver: "euler" },
  { flow: "robot", query: "rate=1000&currentScale=10", solver: "euler", set: { relayRate: 1000 } },
];
/** In s. */
const LONGEST_RUN = 8;

function build(diagram: AnyBlock, solver: SolverName | undefined): { sizes: string; flash?: Uint16Array } {
  const folder = mkdtempSync(join(tmpdir(), "loopwire-bench-"));
  try {
    const [sketch, hex] = [join(folder, "bench"), join(folder, "bench.hex")];
    mkdirSync(sketch);
    for (const [name, text] of sketchOf(diagram, "bench", solver).files) writeFileSync(join(sketch, name), text);
    const args = ["scripts/build-firmware.js", hex, join(sketch, "bench.ino")];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    const [flash, ram] = [...stdout.matchAll(/uses? (\d+) bytes/g)].map(([, bytes]) => bytes);
    const sizes = flash
      ? `${flash} bytes of flash, ${ram} of RAM`
      : (/(The diagram does not fit|region|section|spawnSync)[^"\n]*/.exec(stderr)?.[0] ?? stderr);
    return { sizes, flash: status === 0 ? flashOf(readFileSync(hex, "utf8")) : undefined };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function runOn(
  board: VirtualBoard,
  diagram: AnyBlock,
  solver: SolverName | undefined,
  stop: number,
): Promise<Timing> {
  const timers = new Set<{ time: number; act: () => void }>();
  const timekeeper: Timekeeper = {
    now: () => board.time,
    at(time, act) {
      const timer = { time, act };
      timers.add(timer);
      return () => timers.delete(timer);
    },
  };
  const line: Line = {
    send: (bytes) => board.receive(bytes),
    listen: (onBytes) => (board.onBytes = onBytes),
    close: async () => undefined,
  };
  let [timing, isOver] = [NO_TIMING, false];
  const { progress } = prepareRun(
    diagram,
    { stop, solver },
    {
      timekeeper,
      delegate: followOnboard,
      onTiming: (latest) => (timing = latest),
      async connect({ spec }) {
        const opened = await OnboardBoard.open(line, timekeeper, spec as OnboardSpec);
        return connectBoard(opened, opened.spec, timekeeper);
      },
    },
  );
  const run = progress.forEach(() => undefined);
  run.catch(() => undefined).finally(() => (isOver = true));
  for (; !isOver; await new Promise(setImmediate)) {
    board.step();
    for (const timer of [...timers]) if (timer.time <= board.time && timers.delete(timer)) timer.act();
  }
  return run.then(() => timing);
}

async function measure({ flow, query, solver, set = {} }: Case): Promise<{ text: string; hasRun: boolean }> {
  const model = readFlow(readFileSync(`flows/${flow}.json`, "utf8"));
  const url = parseDriveUrl(`onboard:bench?${query}`);
  const diagram = withDrive(tune(model.diagram, set), url);
  const { sizes, flash } = build(diagram, solver);
  if (!flash) return { text: `does not build: ${sizes}`, hasRun: false };
  const [board, rate] = [new VirtualBoard(flash, plantOf(model.diagram).plant), Number(url.settings.rate)];
  try {
    const { load, missed } = await runOn(board, diagram, solver, Math.min(LONGEST_RUN, model.run.stop!));
    const [mean, max] = [load!.mean, load!.max].map((share) => Math.round((share * HERTZ) / rate));
    return {
      text: `${sizes}; ${mean} cycles a step, at most ${max}, which is ${Math.round(100 * load!.max)}% of its period; ${missed} reports lost`,
      hasRun: true,
    };
  } catch (error) {
    return { text: `${sizes}; ${(error as Error).message}`, hasRun: false };
  }
}

export async function benchUno(): Promise<boolean> {
  let isKept = true;
  for (const each of CASES) {
    const { text, hasRun } = await measure(each);
    console.log(`${each.flow}, ${each.query}, ${each.solver ?? "rk4"}: ${text}`);
    isKept &&= hasRun || !each.mustRun;
  }
  return isKept;
}
