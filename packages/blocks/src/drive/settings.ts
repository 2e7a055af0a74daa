import {
  type Builder,
  choice,
  integer,
  ModelError,
  nonNegative,
  type Param,
  type Params,
  positive,
  quote,
  readable,
  real,
  scalar,
} from "@loopwire/core";
import { pwmFrequencyParam, type Wiring, WIRINGS, wiringParam } from "../machines/wiring.ts";

export const LINKS = ["serial", "onboard", "rosbridge", "mqtt", "messages"] as const;
export type Link = (typeof LINKS)[number];
export const SIMULATIONS = ["simulated", "realistic"] as const;

/** Settings that count only for these kinds of drive, or these choices of another setting. */
export const onlyFor = <P extends Params>(kinds: readonly string[], params: P, setting = "drive"): P =>
  Object.fromEntries(
    Object.entries(params).map(([name, param]) => [name, { ...param, when: { setting, is: kinds } }]),
  ) as P;

const address: Param<string> = {
  kind: "text",
  default: "",
  description: "a port, such as /dev/ttyACM0 or COM3; mqtt://HOST/PREFIX; or the name of a drive-link node",
  parse(value) {
    if (typeof value !== "string") throw new ModelError("must be text.");
    if (/^mqtts?:\/\/.*@/i.test(value.trim()))
      throw new ModelError(
        "must hold no user or password. Put them in LOOPWIRE_MQTT_USERNAME and LOOPWIRE_MQTT_PASSWORD.",
      );
    return value.trim();
  },
};

/** What a real drive has, and a realistic one imitates. */
export const samplingParams = {
  rate: scalar(positive(50, "rate, at which it is read and then written", "Hz")),
  supply: positive(12, "supply voltage, which a duty of 1 gives", "V"),
  countsPerTurn: positive(1920, "counts in a turn of the encoder, which in quadrature is four for each line"),
  gearRatio: positive(1, "gear ratio: turns of the encoder in a turn of the output"),
  voltageLimit: positive(undefined, "voltage limit: the supply if left out", "V"),
};

export const boardParams = {
  direction: real(1, "direction: -1 reverses a motor and its encoder together"),
  encoderDirection: real(1, "encoder's direction: -1 for one that counts down under a positive duty"),
  channels: positive(undefined, "channels of the board, from 1: in order if left out, but [2, 1] for two on rosbridge"),
  counterBits: integer(32, "bits of the board's counters, at which they wrap round", 8, 53),
  currentScale: real(0, "current for each unit that the board reports, or 0 if it measures none", "A"),
  speedLimit: positive(undefined, "speed limit, above which it faults", "rad/s"),
  currentLimit: positive(undefined, "current limit, above which it faults", "A"),
  stallTime: scalar(positive(1, "stall time: for how long an encoder may stand still under a high voltage", "s")),
  stallShare: scalar(positive(0.5, "stall share: the part of the supply that counts as high; 1 turns the check off")),
  timeout: scalar(positive(0.25, "timeout: the longest to go without a reading", "s")),
};

export const baudParam = integer(57600, "speed of the port", 9600, 2e6);

export const driveParams = {
  drive: choice(
    [...SIMULATIONS, ...LINKS],
    "what is driven. realistic adds a real drive's sampling, rounding and delay to the simulation; the rest are real, and onboard runs the whole diagram on the board",
  ),
  ...onlyFor(LINKS, { address }),
  ...onlyFor(["rosbridge"], { baud: baudParam }),
  ...onlyFor(["realistic", ...LINKS], samplingParams),
  ...onlyFor(["realistic", "serial", "onboard"], { wiring: wiringParam }),
  ...onlyFor(["realistic"], {
    pwmFrequency: pwmFrequencyParam,
    delay: scalar(nonNegative(0.01, "delay, from a reading to its voltage", "s")),
  }),
  ...onlyFor(LINKS, boardParams),
};

/** One motor of a real drive. */
export interface MotorSpec {
  /** Of the board, from 0. */
  readonly channel: number;
  readonly supply: number;
  readonly voltageLimit: number;
  /** 1 or −1. */
  readonly direction: number;
  /** With both directions in it. */
  readonly radiansPerCount: number;
  /** With the direction in it. */
  readonly currentScale: number;
  readonly k: number;
  readonly speedLimit: number;
  readonly currentLimit: number;
}

/** A real drive's settings, as plain numbers in SI units. */
export interface DriveSpec {
  readonly link: Link | "custom";
  readonly address: string;
  readonly baud: number;
  /** Only our own firmware is told of it. */
  readonly wiring: Wiring;
  readonly rate: number;
  readonly counterBits: number;
  readonly stallTime: number;
  readonly stallShare: number;
  readonly timeout: number;
  readonly motors: readonly MotorSpec[];
}

/** Boards cut the power 250 ms after a command, so a slower rate would leave no room for one to be lost. */
const LEAST_RATE = 10;
/** Every command has a duty for each channel up to the last in use. */
const MOST_CHANNELS = 256;

/** In Hz. On a serial line, a tick's bytes take about two thirds of a period at this rate. */
const mostRateOf = (link: DriveSpec["link"], baud: number): number =>
  ({
    serial: 120,
    onboard: 5000,
    rosbridge: Math.min(200, Math.floor(baud / 576)),
    mqtt: 200,
    messages: 200,
    custom: 500,
  })[link];

export function specOf(
  block: Builder,
  { link, address, baud }: Pick<DriveSpec, "link" | "address" | "baud">,
  settings: Readonly<Record<string, unknown>>,
  width: number,
): DriveSpec {
  const refuse = (setting: string, reason: string): never => {
    throw new ModelError(reason, { setting });
  };
  const kind = link === "onboard" ? "an onboard" : `a ${link}`;
  const rate = block.fixed("rate");
  const mostRate = mostRateOf(link, baud);
  if (!(rate >= LEAST_RATE && rate <= mostRate))
    refuse(
      "rate",
      `${kind} drive holds ${LEAST_RATE} to ${mostRate} Hz, and not ${readable(rate)}. Use 50, with a law that is made for it.`,
    );
  const timeout = block.fixed("timeout");
  if (!(timeout >= 2 / rate)) refuse("timeout", `must be at least two periods, ${readable(2 / rate)} s.`);
  if (address === "" && link !== "messages" && link !== "custom") refuse("address", `${kind} drive needs one.`);

  const motors = Array.from({ length: width }, (_, i): MotorSpec => {
    const valueOf = (name: string, otherwise = NaN): number => {
      if (settings[name] === undefined) return otherwise;
      const { length } = block.math(name);
      if (length !== 1 && length !== width)
        block.mismatch(`${quote(name)} has ${length} elements, for ${width} motors.`);
      return block.fixed(length === 1 ? name : `${name}[${Math.min(i, length - 1)}]`);
    };
    const signOf = (name: string): number =>
      Math.abs(valueOf(name)) === 1 ? valueOf(name) : refuse(name, "must be 1 or -1.");
    const [supply, direction, currentScale] = [valueOf("supply"), signOf("direction"), valueOf("currentScale")];
    if (currentScale !== 0 && link === "rosbridge")
      refuse("currentScale", "a rosbridge board measures no current. Use a serial drive.");
    if (currentScale === 0 && settings.currentLimit !== undefined)
      refuse("currentLimit", "needs a current sensor, and its currentScale.");
    return {
      // That protocol has the left wheel first, and a robot's vectors the right.
      channel: valueOf("channels", link === "rosbridge" && width === 2 ? 2 - i : i + 1) - 1,
      supply,
      voltageLimit: Math.min(supply, valueOf("voltageLimit", Infinity)),
      direction,
      radiansPerCount:
        (2 * Math.PI * direction * signOf("encoderDirection")) / (valueOf("countsPerTurn") * valueOf("gearRatio")),
      currentScale: direction * currentScale,
      k: currentScale === 0 ? 0 : valueOf("k"),
      speedLimit: valueOf("speedLimit", Infinity),
      currentLimit: valueOf("currentLimit", Infinity),
    };
  });
  const channels = motors.map(({ channel }) => channel);
  if (!channels.every(Number.isInteger) || new Set(channels).size < width || Math.max(...channels) >= MOST_CHANNELS)
    refuse("channels", `must be whole numbers up to ${MOST_CHANNELS}, one for each motor.`);
  if (["serial", "onboard", "rosbridge"].includes(link)) {
    const advice =
      link === "onboard"
        ? "Give each board a tab of its own, or export plain C for hardware of your own."
        : "Put the others on a second drive, with a board of its own.";
    if (width > 2) throw new ModelError(`it has ${width} motors, and the board of ${kind} drive has two. ${advice}`);
    if (Math.max(...channels) > 1) refuse("channels", `must be 1 or 2, since the board of ${kind} drive has two.`);
  }
  return {
    link,
    address,
    baud,
    wiring: (settings.wiring as Wiring | undefined) ?? WIRINGS[0],
    rate,
    counterBits: settings.counterBits as number,
    stallTime: block.fixed("stallTime"),
    stallShare: block.fixed("stallShare"),
    timeout,
    motors,
  };
}
