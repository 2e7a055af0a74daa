// What the plain firmware and an exported controller have in common.
import { type Wiring, WIRINGS } from "../wiring.ts";
import { frameOf } from "./frames.ts";

export const FIRMWARE_BAUD = 115200;
export const [HELLO, INFO] = [1, 0x81];
/** By the drive that speaks each. Those of a controller have the high bit. */
export const PROTOCOLS = { serial: 1, onboard: 0x81 };
export const VOLTS_PER_LEVEL = 5 / 65536;
export const WATCHDOG_FAULT = "the board's watchdog has cut the power, since no command reached it for 250 ms.";

export const ADVICE = {
  serial: "Flash it with firmware/loopwire",
  onboard: "Flash it with the sketch from loopwire export --target arduino",
};

export const requestOf = (type: number, sequence: number, body: Uint8Array): Buffer =>
  frameOf(Uint8Array.of(type, sequence, sequence >> 8, ...body));

export const helloOf = (link: keyof typeof PROTOCOLS, wiring: Wiring): Uint8Array =>
  Uint8Array.of(PROTOCOLS[link], WIRINGS.indexOf(wiring));

/** `confirmed` is the last byte of the answer to a hello. The firmware of 1.0 sends none, and has only steady direction pins. */
export function checkWiring(confirmed: number | undefined, link: keyof typeof PROTOCOLS, wiring: Wiring): void {
  if (confirmed === undefined ? wiring !== "two-pwm" : WIRINGS[confirmed] === wiring) return;
  throw new Error(
    `the board's firmware is too old for the wiring ${wiring}, and would give such a bridge the full supply. ${ADVICE[link]}.`,
  );
}

/** Throws unless the answer to a hello is that of this kind of drive. */
export function checkProtocol(info: Buffer, link: keyof typeof PROTOCOLS): void {
  const [found, wanted] = [info[3]!, PROTOCOLS[link]];
  if (found === wanted) return;
  if ((found ^ wanted) < 0x80)
    throw new Error(`the board's firmware speaks protocol ${found}, and this loopwire ${wanted}. ${ADVICE[link]}.`);
  const [held, other] = link === "serial" ? ["an exported controller", "onboard"] : ["the plain firmware", "serial"];
  throw new Error(`the board holds ${held}. ${ADVICE[link]}, or use the drive ${other}.`);
}
