// The connection to Redis. Its address is shown only without its credentials.
import { isIP } from "node:net";
import { getSystemErrorMap } from "node:util";
import { ModelError } from "@loopwire/core";
import { Redis, type RedisOptions } from "ioredis";
import { PoolError } from "../pool/pool.ts";

export interface Connection {
  readonly redis: Redis;
  /** For messages. */
  readonly address: string;
}

/** In ms. */
const [FIRST_ANSWER, RETRY] = [10_000, 500];

/** What Redis says of itself, where BullMQ would fail on it later, and obscurely. */
const UNFIT: readonly (readonly [RegExp, string])[] = [
  [/^redis_version:[0-4]\./m, "it is older than Redis 5"],
  [/^cluster_enabled:1/m, "it is part of a cluster, and a queue needs a single server"],
  [/^role:slave/m, "it is a replica, which cannot be written to"],
];

function parseAddress(text: string): { address: string; options: RedisOptions } {
  try {
    const { protocol, host, hostname, port, username, password, pathname, search, hash } = new URL(text);
    // A password with a bare "/", "?" or "#" in it would otherwise be read as the host, and shown.
    if (!/^rediss?:$/.test(protocol) || !host || !/^(\/\d*)?$/.test(pathname + search + hash)) throw new URIError();
    const name = hostname.replace(/^\[|\]$/g, "");
    const options = {
      host: name,
      port: Number(port || 6379),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || process.env.LOOPWIRE_REDIS_PASSWORD,
      // ioredis does not tell the server which name it asks for, and hosted ones choose by that.
      ...(protocol === "rediss:" && { tls: { servername: isIP(name) ? undefined : name } }),
    };
    return { address: `${protocol}//${host}${pathname}`, options };
  } catch {
    throw new ModelError(
      "the queue's address must be redis://[USER:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS, with any symbols in the password percent-encoded.",
    );
  }
}

/** "connection refused". A host with several addresses has an error for each. Redis adds the line of BullMQ's script. */
export function causeOf(error: unknown): string {
  const { errno, message } = (error instanceof AggregateError ? error.errors[0] : error) as NodeJS.ErrnoException;
  return (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message)
    .replace(/^OOM .*/, "it is out of memory. Raise its maxmemory")
    .replace(/ script: .*/, "")
    .replace(/\.$/, "");
}

/** The first attempt must succeed. After that a lost connection is tried again without end, and commands wait for it. */
export async function connect(
  url: string,
  notify: (message: string) => void,
  commandTimeout?: number,
): Promise<Connection> {
  const { address, options } = parseAddress(url);
  const redis = new Redis({
    ...options,
    commandTimeout,
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY,
    disconnectTimeout: 100,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    const info = await new Promise<string>((resolve, reject) => {
      redis.once("ready", () => redis.info().then(resolve, reject)).on("error", reject);
      timer = setTimeout(() => reject(new Error("it does not answer")), FIRST_ANSWER);
    });
    const unfit = UNFIT.find(([sign]) => sign.test(info));
    if (unfit) throw new Error(unfit[1]);
  } catch (error) {
    redis.disconnect();
    throw new PoolError(`${address} cannot be used: ${causeOf(error)}.`);
  } finally {
    clearTimeout(timer);
  }
  let isLost = false;
  redis.on("reconnecting", () => {
    if (!isLost) notify(`${address} is out of reach. Trying again.`);
    isLost = true;
  });
  redis.on("ready", () => {
    if (isLost) notify(`${address} is back.`);
    isLost = false;
  });
  return { redis, address };
}
