import { driveParams } from "@loopwire/blocks";
import { ModelError, quote, unknown } from "@loopwire/core";
import type { MqttCredentials } from "./mqtt/broker.ts";

export interface DriveUrl {
  /** Of a drive block: `drive`, `address`, and the query's. */
  readonly settings: Readonly<Record<string, string>>;
  /** The block's name, where a model has several drives. */
  readonly block?: string;
  readonly credentials: MqttCredentials;
}

const OPTIONS = [...Object.keys(driveParams).filter((name) => name !== "drive" && name !== "address"), "k", "block"];

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Takes the user and the password out, so that no message or report can show them. */
export function splitMqttUrl(url: string): { address: string } & MqttCredentials {
  const [, scheme, username, password, rest] = /^(mqtts?:\/\/)([^:]*?)(?::(.*))?@([^@]*)$/is.exec(url) ?? [];
  return scheme
    ? { address: scheme + rest, username: decoded(username!), password: decoded(password ?? "") }
    : { address: url };
}

/** Reads serial:PORT, onboard:PORT, rosbridge:PORT, mqtt://HOST/PREFIX, simulated or realistic, with options as a query. */
export function parseDriveUrl(url: string): DriveUrl {
  const { address: whole, ...credentials } = splitMqttUrl(url.trim());
  const [target = "", query = ""] = whole.split(/\?(.*)/s);
  const [, kind = "", rest = ""] = /^(\w*):?(.*)$/s.exec(target)!;
  const scheme = kind.toLowerCase();
  const drive = scheme === "mqtts" ? "mqtt" : scheme;
  const isSimulated = (drive === "simulated" || drive === "realistic") && rest === "";
  // An export needs an onboard drive's settings, but no port.
  if (!isSimulated && drive !== "onboard" && !(["serial", "rosbridge", "mqtt"].includes(drive) && rest !== ""))
    throw new ModelError(
      "expected serial:PORT, onboard:PORT, rosbridge:PORT, mqtt://HOST/PREFIX, simulated or realistic.",
    );

  const options = query
    .split("&")
    .filter(Boolean)
    .map((pair) => {
      const [name = "", value = ""] = pair.split(/=(.*)/s).map(decoded);
      if (/^(user|pass)/i.test(name))
        throw new ModelError("give the user and the password in LOOPWIRE_MQTT_USERNAME and LOOPWIRE_MQTT_PASSWORD.");
      if (!OPTIONS.includes(name)) throw new ModelError(unknown("option", name, OPTIONS));
      if (value.trim() === "") throw new ModelError(`the option ${quote(name)} needs a value.`);
      const { when } = driveParams[name as "rate"] ?? {};
      if (when && !when.is.includes(drive))
        throw new ModelError(
          `the option ${quote(name)} does not apply to ${drive === "onboard" ? "an" : "a"} ${drive} drive.`,
        );
      return [name, /^[^[(]*,/.test(value) ? `[${value}]` : value] as const;
    });
  const [repeated] = options.find(([name], i) => options.findIndex(([other]) => other === name) < i) ?? [];
  if (repeated) throw new ModelError(`the option ${quote(repeated)} is given twice.`);
  const { block, ...settings } = Object.fromEntries(options);
  const address = drive === "mqtt" ? `${scheme}:${rest}` : rest.replace(/^\/\//, "");
  return { settings: { ...settings, drive, address }, block, credentials };
}
