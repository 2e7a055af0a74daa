import { ModelError } from "@loopwire/core";

export interface MqttAddress {
  readonly protocol: "mqtt" | "mqtts";
  readonly host: string;
  readonly port: number;
  readonly prefix: string;
  /** The host and the port, for messages. */
  readonly where: string;
}

/** In bytes. MQTT allows a topic 65,535, but the clients on small boards hold far less. */
const LONGEST_PREFIX = 1000;
/** Wildcards, the broker's own topics, and the characters for which a broker may hang up. */
const FORBIDDEN = /[+#]|^\$|[\p{Control}\p{Noncharacter_Code_Point}]/u;

function prefixOf({ pathname }: URL): string {
  try {
    return decodeURIComponent(pathname.replace(/^\/|\/+$/g, ""));
  } catch {
    throw new ModelError("in an MQTT address, write a % as %25.");
  }
}

export function parseMqttAddress(address: string): MqttAddress {
  const url = URL.parse(address.includes("://") ? address : `mqtt://${address}`);
  const prefix = url && prefixOf(url);
  if (!prefix || !/^mqtts?:$/.test(url.protocol) || !url.hostname || url.search)
    throw new ModelError("an MQTT address is mqtt://HOST/PREFIX, or mqtts:// for TLS.");
  // A URL takes a # for the start of its fragment.
  if (FORBIDDEN.test(prefix) || address.includes("#") || Buffer.byteLength(prefix) > LONGEST_PREFIX)
    throw new ModelError(
      `an MQTT prefix has at most ${LONGEST_PREFIX} bytes, with no + or #, no control character, and no $ at its start.`,
    );
  const protocol = url.protocol === "mqtts:" ? "mqtts" : "mqtt";
  const port = Number(url.port) || (protocol === "mqtts" ? 8883 : 1883);
  return { protocol, host: url.hostname.replace(/^\[|\]$/g, ""), port, prefix, where: `${url.hostname}:${port}` };
}
