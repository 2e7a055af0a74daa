import { fileURLToPath } from "node:url";
import { ModelError } from "@loopwire/core";
import { loadEmulator, withDrive } from "@loopwire/hardware";
import { firstValueFrom, Subject, throttleTime } from "rxjs";
import { about, BAD_INPUT, blame, RUN_FAILED } from "../failure.ts";
import { loadModel, type ModelFlags } from "../input/load-model.ts";
import { readText } from "../input/read-text.ts";
import { interruption } from "../interruption.ts";
import { shellWord } from "../output/shell-words.ts";

export interface EmulateFlags extends ModelFlags {
  readonly port: number;
  readonly serial?: string;
  readonly mqtt?: string;
  readonly firmware?: string;
  readonly wiring?: string;
}

/** This code runs from dist/. */
const FIRMWARE = new URL("../firmware/loopwire.hex", import.meta.url);

const LAGGING =
  "the board has fallen behind the clock, so a run on it may be worse than on a real one. Close other programs.";
/** The least time between two such warnings, in ms. */
const QUIET = 10_000;

/** Runs the virtual board until Ctrl-C. */
export async function emulateCommand(path: string | undefined, flags: EmulateFlags): Promise<never> {
  const subject = "loopwire emulate";
  const emulator = await loadEmulator();
  if (path === undefined && flags.set)
    throw blame(subject, new ModelError("--set changes a flow. Name one, such as flows/robot-encoders.json."));
  const loaded = path === undefined ? emulator.REFERENCE_ROBOT : (await loadModel(path, flags)).diagram;
  const settings = flags.wiring === undefined ? undefined : { wiring: flags.wiring };
  const model = settings ? about(path ?? subject, () => withDrive(loaded, { settings, credentials: {} })) : loaded;
  const { plant, spec } = about(path ?? subject, () => emulator.plantOf(model));
  const flashFrom = (hex = fileURLToPath(FIRMWARE)): Uint16Array => about(hex, () => emulator.flashOf(readText(hex)));
  const board = new emulator.VirtualBoard(flashFrom(flags.firmware), plant, spec.wiring);
  const link = flags.firmware === undefined ? "serial" : "onboard";

  let fail!: (error: unknown) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  async function serve(): Promise<void> {
    // The spare has the plain firmware, since only that takes duties.
    await emulator.warmUp(new emulator.VirtualBoard(flashFrom(), emulator.plantOf(model).plant, spec.wiring));
    const lags = new Subject<void>();
    lags.pipe(throttleTime(QUIET)).subscribe(() => console.error(`${subject}: ${LAGGING}`));
    emulator.runInRealTime(board, fail, () => lags.next());
    let url: string;
    if (flags.mqtt !== undefined) {
      const { address, ...credentials } = emulator.splitMqttUrl(flags.mqtt);
      await emulator.serveOverMqtt(await emulator.openVirtualBoard(board), (url = address), credentials);
    } else if (flags.serial !== undefined) {
      const line = await emulator.openLine(flags.serial, emulator.FIRMWARE_BAUD);
      emulator.plugIn(board, line, () => fail(new Error(`${flags.serial} has gone.`)));
      url = `${link}:THE-OTHER-END`;
    } else url = `${link}:${await emulator.serveOverTcp(board, flags.port)}`;

    const { supply, radiansPerCount } = spec.motors[0]!;
    const countsPerTurn = Number(((2 * Math.PI) / Math.abs(radiansPerCount)).toPrecision(9));
    const options = [
      ...(path === undefined ? [`countsPerTurn=${countsPerTurn}`, `supply=${supply}`] : []),
      // A board behind a broker knows its own wiring.
      ...(spec.wiring !== "pwm-direction" && flags.mqtt === undefined ? [`wiring=${spec.wiring}`] : []),
    ];
    const query = options.length > 0 ? `?${options.join("&")}` : "";
    console.log(
      `A virtual Uno is running, wired to ${path === undefined ? "the reference robot" : `the drive of ${path}`}. Try:`,
    );
    console.log(`  loopwire run ${shellWord(path ?? "flows/robot-encoders.json")} --drive ${shellWord(url + query)}`);
    if (link === "onboard") console.log("Add the flags and the drive's settings that the sketch was exported with.");
    console.log(
      `Its current sensors need currentScale=${flags.mqtt === undefined ? emulator.AMPS_PER_VOLT : 1}. Ctrl-C stops it.`,
    );
    await firstValueFrom(interruption);
  }
  try {
    await Promise.race([serve(), failure]);
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    console.error(
      `${subject}: ${isTaken ? `port ${flags.port} is taken. Choose another with --port.` : (error as Error).message}`,
    );
    process.exit(isTaken || error instanceof ModelError ? BAD_INPUT : RUN_FAILED);
  }
  process.exit(0);
}
