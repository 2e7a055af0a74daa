import type { Controller } from "@loopwire/codegen";
import { roomOf } from "./memory.ts";

/** A controller of up to this many lines is compiled into one function, which is quicker, but takes more flash. */
const MOST_INLINED_LINES = 400;

const block = (lines: readonly string[]): string => lines.map((line) => `  ${line}\n`).join("");

/** glue.c, which firmware/onboard/glue.h declares. It is the only file of the sketch that names the controller's fields. */
export function glueOf(controller: Controller): string {
  const { files, parameters, inputs, drives, channels } = controller;
  const drive = drives[0]!;
  const isSmall = files.get("controller.c")!.split("\n").length <= MOST_INLINED_LINES;
  const fed = inputs.flatMap(({ fields }) => fields);
  const places = [...parameters.map(({ field }) => `&staged.${field},`), ...fed.map((field) => `&fed.${field},`)];
  const sensed = (["angle", "speed", "torque"] as const).flatMap(
    (kind) => drive[kind]?.map((field, m) => `in.${field} = readings[${m}].${kind};`) ?? [],
  );
  return `/* Written by loopwire export. It ties the controller's fields to the sketch. */
#include "controller.h"
#include "glue.h"

static controller_state state;
static controller_parameters staged;
static controller_inputs in, fed;
static controller_outputs out;
static uint8_t is_retuned;

_Static_assert((long)(sizeof state + sizeof staged + 2 * sizeof in + sizeof out) <= ${roomOf(controller)},
               "The diagram does not fit the 2 KB of RAM of an Uno. Use fewer states, delays or scopes.");

static float *const __flash places[] = {
${block(places)}};

static void sense(const glue_reading *readings) {
${block(sensed)}}

void glue_stage(uint16_t index, float value) {
  *places[index] = value;
  if (index < ${parameters.length}) is_retuned = 1;
}

uint8_t glue_start(const glue_reading *readings) {
  in = fed;
  sense(readings);
  is_retuned = 0;
  return controller_init(&state, &staged, &in);
}

uint8_t glue_apply(void) {
  in = fed;
  if (!is_retuned) return GLUE_OK;
  is_retuned = 0;
  return controller_tune(&state, &staged);
}

${isSmall ? "__attribute__((flatten)) " : ""}uint8_t glue_step(const glue_reading *readings, float *voltages) {
  sense(readings);
  const uint8_t status = controller_step(&state, &in, &out);
${block(drive.voltage.map((field, m) => `voltages[${m}] = out.${field};`))}  return status;
}

void glue_channels(float *channels) {
${block(channels.map(({ field }, i) => `channels[${i}] = out.${field};`))}}

uint16_t glue_fault(void) { return state.fault; }
`;
}
