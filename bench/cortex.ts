// The paper's controller on a Cortex-M4F: its size, and its instructions under QEMU, beside the budget at 5 kHz.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { controllerOf, type FixedSolver } from "@loopwire/codegen";
import { partOf, tune } from "@loopwire/core";
import { readFlow } from "@loopwire/flow";
import { Missing, scratchFile } from "./programs.ts";

const RATE = 5000;
/** Of an STM32F407. */
const HERTZ = 168e6;
const CHIP =
  "-mcpu=cortex-m4 -mthumb -mfpu=fpv4-sp-d16 -mfloat-abi=hard -O2 -std=gnu99 -nostartfiles --specs=nano.specs";
const QEMU = "-M mps2-an386 -nographic -monitor none -serial none -semihosting -icount shift=8,sleep=off -kernel";

function measure(solver: FixedSolver): boolean {
  const { diagram } = readFlow(readFileSync("flows/robot.json", "utf8"));
  const options = { name: "robot", float: true, solver, step: 1 / RATE };
  for (const [name, text] of controllerOf(partOf(tune(diagram, { relayRate: RATE })), options).files)
    writeFileSync(scratchFile(name), text);
  const program = scratchFile("cortex");
  const link = (...args: string[]): unknown =>
    execFileSync("arm-none-eabi-gcc", [...CHIP.split(" "), ...args, scratchFile("robot.c"), "-lm", "-o", program]);

  // The controller by itself, with what it needs of the maths library.
  link("-ffunction-sections", "-Wl,--gc-sections,-e,robot_step,-u,robot_init,-u,robot_tune,-u,robot_defaults");
  const [text = 0, data = 0] = execFileSync("arm-none-eabi-size", [program], { encoding: "utf8" })
    .match(/\d+/g)!
    .map(Number);

  link(
    "-I",
    dirname(program),
    "-I",
    "test/data",
    "-T",
    "bench/cortex/board.ld",
    "-Wl,--no-warn-rwx-segments",
    "bench/cortex/count.c",
  );
  const { status, stderr, error } = spawnSync("qemu-system-arm", [...QEMU.split(" "), program], { encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`The controller has failed under QEMU: ${stderr}`);
  const [mean, most, distance = NaN, lateMean, lateMost = NaN, lateDistance = NaN, state, stack] = stderr
    .trim()
    .split(" ")
    .map(Number);
  console.log(
    `Cortex-M4F, ${solver}: flash ${text + data} B, state ${state} B, stack ${stack} B. Instructions a step: ${mean}, at most ${most}; ` +
      `after an hour ${lateMean}, at most ${lateMost}. The budget is ${HERTZ / RATE} cycles. Off the path by ${distance} and ${lateDistance} µm.`,
  );
  return lateMost < HERTZ / RATE && distance < 1000;
}

export async function benchCortex(): Promise<boolean> {
  try {
    return (["rk4", "euler"] as const).map(measure).every(Boolean);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    throw new Missing("On Debian, apt install gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm.");
  }
}
