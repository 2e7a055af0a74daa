// Real drives for `swap`. In a flow, the same are the choices of a simulated drive's setting `drive`.
import {
  armatureParams,
  baudParam,
  boardParams,
  driveParams,
  drivePorts,
  type DriveSpec,
  realShape,
  samplingParams,
} from "@loopwire/blocks";
import type { Block, Connection, Ports, SettingsOf, Timekeeper } from "@loopwire/core";
import { checkOptionNames, factoryOf, ModelError, within } from "@loopwire/core";
import type { Board } from "./board.ts";
import { connectBoard, openBoard } from "./connect.ts";
import type { MqttCredentials } from "./mqtt/broker.ts";
import { inTurn } from "./take-turns.ts";
import { splitMqttUrl } from "./url.ts";

const params = { ...samplingParams, ...boardParams, k: armatureParams.k };

/** Those that every real drive has. */
export type DriveSettings = Partial<SettingsOf<typeof params>>;

/** It has a motor for each element of its voltage. It takes a simulated drive's other inputs, and ignores them. */
export type RealDrive = Block<
  "voltage",
  "initialSpeed" | "load" | "disturbance",
  "angle" | "speed" | "torque",
  keyof DriveSettings
>;

interface Linking {
  readonly open?: (
    spec: DriveSpec,
    timekeeper: Timekeeper,
    credentials?: MqttCredentials,
    ended?: AbortSignal,
  ) => Promise<Board> | Board;
  readonly credentials?: MqttCredentials;
  readonly baud?: number;
  /** The same for two drives on one board. */
  readonly board?: unknown;
}

const warn = (text: string): void => process.emitWarning(text, "LoopwireWarning");

function realDrive(
  link: DriveSpec["link"],
  address: string,
  settings: DriveSettings,
  { open = openBoard, credentials, baud = baudParam.default, board = address }: Linking = {},
): RealDrive {
  const name = `${link}-drive`;
  if (typeof address !== "string")
    throw new ModelError(`it needs a ${link === "mqtt" ? "url" : "port"}.`, { labels: [name] });
  const listed = (ports: Ports): { name: string }[] => Object.entries(ports).map(([name, port]) => ({ name, ...port }));
  const { inputs, outputs } = drivePorts();
  const ports = {
    inputs: listed({ ...inputs, load: { optional: true }, disturbance: { optional: true } }),
    outputs: listed(outputs),
  };
  const connect = (spec: DriveSpec, timekeeper: Timekeeper, ended: AbortSignal): Promise<Connection> =>
    inTurn(board, ended, async () => {
      const connection = await connectBoard(await open(spec, timekeeper, credentials, ended), spec, timekeeper, {
        warn,
        ended,
      });
      // RxJS drops an error that comes after an unsubscription.
      const close = (): Promise<void> =>
        connection.close().catch((error: Error) => (warn(error.message), Promise.reject(error)));
      return { ...connection, close };
    });
  return factoryOf({
    name,
    category: "machines",
    summary: "",
    formula: "",
    params: link === "serial" ? { ...params, wiring: { ...driveParams.wiring, when: undefined } } : params,
    shapeOf: (checked) => realShape(ports, { link, address, baud }, checked, connect),
  })(settings) as RealDrive;
}

/** A board with loopwire's firmware. `port` is such as "/dev/ttyACM0", "COM3" or "tcp://127.0.0.1:1890". */
export const serialDrive = ({
  port,
  ...settings
}: DriveSettings & {
  readonly port: string;
  /** Of the H-bridges. The default is "pwm-direction". */
  readonly wiring?: "pwm-direction" | "enable-inputs" | "two-pwm";
}): RealDrive => realDrive("serial", port, settings);

/** A board that runs ROSArduinoBridge. */
export const rosbridgeDrive = ({
  port,
  baud = baudParam.default,
  ...settings
}: DriveSettings & { readonly port: string; readonly baud?: number }): RealDrive =>
  realDrive("rosbridge", port, settings, { baud: baudParam.parse(baud) });

/** A board behind a broker. `url` is "mqtt://HOST/PREFIX", or "mqtts://" for TLS. */
export function mqttDrive({
  url,
  credentials,
  ...settings
}: DriveSettings & { readonly url: string; readonly credentials?: MqttCredentials }): RealDrive {
  within({ labels: ["mqtt-drive"], setting: "credentials" }, () =>
    checkOptionNames(credentials ?? {}, ["username", "password", "ca", "cert", "key"]),
  );
  const { address, ...inUrl } = typeof url === "string" ? splitMqttUrl(url) : { address: url };
  return realDrive("mqtt", address, settings, { credentials: { ...inUrl, ...credentials } });
}

/** A drive of your own. `open` is called at the start of each run. */
export const customDrive = ({
  open,
  ...settings
}: DriveSettings & { readonly open: () => Promise<Board> | Board }): RealDrive =>
  realDrive("custom", "", settings, { open: () => open(), board: open });
