import { type AnyBlock, compile, partOf, Simulation, type SolverName } from "@loopwire/core";
import board from "../../../../firmware/loopwire/board.h?raw";
import bridges from "../../../../firmware/loopwire/bridges.h?raw";
import frames from "../../../../firmware/loopwire/frames.h?raw";
import port from "../../../../firmware/loopwire/port.h?raw";
import sensors from "../../../../firmware/loopwire/sensors.h?raw";
import clock from "../../../../firmware/onboard/clock.h?raw";
import glue from "../../../../firmware/onboard/glue.h?raw";
import motor from "../../../../firmware/onboard/motor.h?raw";
import main from "../../../../firmware/onboard/onboard.ino?raw";
import packets from "../../../../firmware/onboard/packets.h?raw";
import requests from "../../../../firmware/onboard/requests.h?raw";
import speeds from "../../../../firmware/onboard/speeds.h?raw";
import stack from "../../../../firmware/onboard/stack.h?raw";
import steps from "../../../../firmware/onboard/steps.h?raw";
import { withDrive } from "../find-drive.ts";
import type { DriveUrl } from "../url.ts";
import { stackBytesOf } from "./memory.ts";
import { type Program, programOf } from "./program.ts";

/** Of its period, the most that a step may take in a rehearsal. */
const MOST_LOAD_PERCENT = 85;

const HEADERS = { board, bridges, frames, port, sensors, clock, glue, motor, packets, requests, speeds, stack, steps };

export interface Sketch {
  readonly files: ReadonlyMap<string, string>;
  /** In Hz. */
  readonly rate: number;
  readonly warnings: readonly string[];
}

/** The files of a sketch that runs a model on an Uno, at its drive's rate. The Arduino IDE needs `name` to be their folder's. */
export function sketchOf(model: AnyBlock, name: string, solver: SolverName = "auto", url?: DriveUrl): Sketch {
  const settings = { ...url?.settings, drive: "onboard", address: "any" };
  const part = partOf(withDrive(model, { credentials: {}, ...url, settings }));
  const compiled = compile(part, solver);
  new Simulation(compiled, { isConnected: true });
  const program = programOf(part, compiled.system, solver);
  const files = new Map([
    [`${name}.ino`, main],
    ...program.controller.files,
    ["glue.c", program.glue],
    ["diagram.h", constantsOf(program)],
    ...Object.entries(HEADERS).map(([stem, text]) => [`${stem}.h`, text] as const),
  ]);
  return { files, rate: program.spec.rate, warnings: program.controller.warnings };
}

function constantsOf({ controller, timer, spec: { rate, motors, program } }: Program): string {
  const { angle, torque } = controller.drives[0]!;
  return `// Written by loopwire export. A host refuses the board unless its own diagram has this fingerprint.
#pragma once
#include <stdint.h>

const uint32_t FINGERPRINT = 0x${program.fingerprint.toString(16).padStart(8, "0")};
const uint32_t PERIOD_US = ${Math.round(1e6 / rate)};
const uint8_t MOST_LOAD_PERCENT = ${MOST_LOAD_PERCENT};
// A step is so many laps of timer 2, from 0 to its top, on this setting of its clock.
const uint8_t TIMER_LAPS = ${timer.laps}, TIMER_TOP = ${timer.top}, TIMER_CLOCK = ${timer.clock};
// From one report to the next.
const uint16_t REPORT_STEPS = ${program.reportSteps};
// How many motors it drives, how many signals it reports, and how many numbers the host sets.
const uint8_t DRIVEN = ${motors.length}, CHANNELS = ${program.channels};
const uint16_t VALUES = ${program.values.length};
const uint16_t STACK_BYTES = ${stackBytesOf(controller)};
const bool USES_ANGLE = ${angle !== undefined}, USES_TORQUE = ${torque !== undefined};
`;
}
