import { readFileSync } from "node:fs";
import type { Socket } from "node:net";
import { ModelError } from "@loopwire/core";
import type { IClientOptions, MqttClient } from "mqtt";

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
  /** Its host, port and prefix, however the address spelt them. */
  readonly place: string;
  /** Never retained, and never sent again. */
  publish(topic: string, message: object): void;
  /** Gets each JSON object that is not a retained one. */
  subscribe(topic: string, take: (message: unknown) => void): Promise<void>;
  close(): Promise<void>;
}

/** In ms. */
const CONNECT_PATIENCE = 4000;
const CLOSE_PATIENCE = 500;

function partsOf(address: string): { options: IClientOptions; prefix: string; where: string } {
  const url = URL.parse(address.includes("://") ? address : `mqtt://${address}`);
  const prefix = url?.pathname.replace(/^\/|\/+$/g, "");
  if (
    !url ||
    !/^mqtts?:$/.test(url.protocol) ||
    !url.hostname ||
    !prefix ||
    /[+#]|%(2b|23|00)/i.test(prefix + url.hash) ||
    url.search
  )
    throw new ModelError("an MQTT address is mqtt://HOST/PREFIX, or mqtts:// for TLS, with no + or # in the prefix.");
  const protocol = url.protocol === "mqtts:" ? "mqtts" : "mqtt";
  const port = Number(url.port) || (protocol === "mqtts" ? 8883 : 1883);
  return {
    options: { protocol, host: url.hostname.replace(/^\[|\]$/g, ""), port },
    prefix: decodeURIComponent(prefix),
    where: `${url.hostname}:${port}`,
  };
}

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
  return {
    username: valueOf("username"),
    password: valueOf("password"),
    ca: fileOf("ca"),
    cert: fileOf("cert"),
    key: fileOf("key"),
  };
}

/** One connection, with a clean session, that is never made again. Topics are under the address's prefix. */
export async function joinBroker(
  address: string,
  credentials: MqttCredentials,
  will?: { topic: string; message: object },
): Promise<Broker> {
  const { options, prefix, where } = partsOf(address);
  const client = (await import("mqtt")).default.connect({
    ...options,
    ...secretsOf(credentials),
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
  await new Promise((resolve, reject) => {
    const refuse = (cause: string): void => reject(new Error(`the broker at ${where} cannot be joined: ${cause}.`));
    client.once("connect", resolve).once("close", () => refuse("it closed the connection"));
    client.on("error", ({ message, code }: Error & { code?: unknown }) =>
      refuse(code === "ECONNREFUSED" ? "nothing listens there" : message),
    );
  }).catch((error: unknown) => {
    client.end(true);
    throw error;
  });
  (client.stream as Socket).setNoDelay?.();

  return {
    client,
    place: `${where}/${prefix}`,
    publish: (topic, message) =>
      void client.publish(`${prefix}/${topic}`, JSON.stringify(message), { qos: 0, retain: false }),
    async subscribe(topic, take) {
      client.on("message", (_, payload, { retain }) => {
        let message: unknown;
        try {
          message = JSON.parse(payload.toString());
        } catch {
          return;
        }
        if (!retain) take(message);
      });
      await client.subscribeAsync(`${prefix}/${topic}`, { qos: 0 });
    },
    close: () =>
      new Promise((closed) => {
        const timer = setTimeout(() => closed(void client.stream.destroy()), CLOSE_PATIENCE);
        client.end(!client.connected, () => closed(clearTimeout(timer)));
      }),
  };
}
