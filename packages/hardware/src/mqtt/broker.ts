import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Socket } from "node:net";
import { createSecureContext } from "node:tls";
import { inTime, ModelError, quote, wallClock, withOptional } from "@loopwire/core";
import type { IClientOptions, MqttClient } from "mqtt";
import { cancelable } from "../abort.ts";
import { parseMqttAddress } from "./address.ts";

/** Each that is left out is taken from the environment: LOOPWIRE_MQTT_USERNAME, and so on. The last three are paths of PEM files. */
export interface MqttCredentials {
  readonly username?: string;
  readonly password?: string;
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
}

export interface Broker {
  readonly client: MqttClient;
  /** Never retained, and never sent again. */
  publish(topic: string, message: object): void;
  /** Gets each message that is not a retained one, or undefined if it is not JSON. A refusal closes the connection. */
  subscribe(topic: string, take: (message: unknown) => void): Promise<void>;
  close(): Promise<void>;
}

/** In ms. */
const CONNECT_PATIENCE = 4000;
const CLOSE_PATIENCE = 500;
/** In bytes. A broker passes on up to 256 MB, which would stall a run while it was parsed. */
const LONGEST_MESSAGE = 65_536;

const HUNG_UP = "it closed the connection. Check the port, and whether it takes mqtt:// or mqtts://";
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/ECONNREFUSED/, "nothing listens there"],
  [/ENOTFOUND|EAI_AGAIN/, "there is no such host"],
  [/ECONNRESET|EPIPE|WRONG_VERSION_NUMBER/, HUNG_UP],
  [/connack timeout/, "it does not answer"],
];

function secretsOf(given: MqttCredentials): IClientOptions {
  const valueOf = (name: keyof MqttCredentials): string | undefined =>
    given[name] || process.env[`LOOPWIRE_MQTT_${name.toUpperCase()}`] || undefined;
  const fileOf = (name: keyof MqttCredentials): Buffer | undefined => {
    const path = valueOf(name);
    try {
      return path === undefined ? undefined : readFileSync(path);
    } catch {
      throw new ModelError(
        `the file that LOOPWIRE_MQTT_${name.toUpperCase()} or the setting ${name} names cannot be read.`,
      );
    }
  };
  const [username, password] = [valueOf("username"), valueOf("password")];
  if (password && !username) throw new ModelError("MQTT takes no password without a user. Set LOOPWIRE_MQTT_USERNAME.");
  const files = { ca: fileOf("ca"), cert: fileOf("cert"), key: fileOf("key") };
  try {
    if (files.cert || files.key) createSecureContext(files);
  } catch {
    throw new ModelError(
      "the client's certificate and key must be PEM files that belong together, with no passphrase.",
    );
  }
  return { username, password, ...files };
}

/** One connection, with a clean session, that is never made again. Topics are under the address's prefix. */
export async function joinBroker(
  address: string,
  credentials: MqttCredentials,
  will?: { topic: string; message: object },
  ended?: AbortSignal,
): Promise<Broker> {
  const { prefix, where, ...options } = parseMqttAddress(address);
  const client = (await withOptional("mqtt", import("mqtt"))).default.connect({
    ...options,
    ...secretsOf(credentials),
    // A broker drops a client when another comes with its id, and that of mqtt.js has only 32 bits. Any broker takes 23 letters.
    clientId: `loopwire${randomBytes(7).toString("hex")}`,
    clean: true,
    reconnectPeriod: 0,
    queueQoSZero: false,
    keepalive: 5,
    connectTimeout: CONNECT_PATIENCE,
    will: will && {
      topic: `${prefix}/${will.topic}`,
      payload: Buffer.from(JSON.stringify(will.message)),
      qos: 0,
      retain: false,
    },
  });
  const joining = new Promise((resolve, reject) => {
    const refuse = (cause: string): void => reject(new Error(`the broker at ${where} cannot be joined: ${cause}.`));
    client.once("connect", resolve).once("close", () => refuse(HUNG_UP));
    client.on("error", ({ message, code }: Error & { code?: unknown }) =>
      refuse(CAUSES.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1] ?? message),
    );
  });
  await cancelable(ended, () => client.stream.destroy(), joining).catch((error: unknown) => {
    client.end(true);
    throw error;
  });
  (client.stream as Socket).setNoDelay?.();

  const close = (): Promise<void> =>
    new Promise((closed) => {
      const timer = setTimeout(() => closed(void client.stream.destroy()), CLOSE_PATIENCE);
      client.end(!client.connected, () => closed(clearTimeout(timer)));
    });
  return {
    client,
    publish: (topic, message) =>
      void client.publish(`${prefix}/${topic}`, JSON.stringify(message), { qos: 0, retain: false }),
    async subscribe(name, take) {
      const topic = `${prefix}/${name}`;
      client.on("message", (from, payload, { retain }) => {
        if (from === topic && !retain && payload.length <= LONGEST_MESSAGE) take(jsonOf(payload));
      });
      // mqtt.js waits for the broker's answer without end.
      const granting = client.subscribeAsync(topic, { qos: 0 }).catch(() => undefined);
      if (await inTime(wallClock, CONNECT_PATIENCE / 1000, granting)) return;
      await close();
      throw new Error(`the broker at ${where} does not let this user subscribe to ${quote(topic)}.`);
    },
    close,
  };
}

function jsonOf(payload: Buffer): unknown {
  try {
    return JSON.parse(payload.toString());
  } catch {
    return undefined;
  }
}
