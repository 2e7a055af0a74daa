// The connection to Redis. Its address is shown only without its credentials.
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

function parseAddress(text: string): { address: string; options: RedisOptions } {
  try {
    const { protocol, host, hostname, port, username, password, pathname, search, hash } = new URL(text);
    // A password with a bare "/", "?" or "#" in it would otherwise be read as the host, and shown.
    if (!/^rediss?:$/.test(protocol) || !host || !/^(\/\d*)?$/.test(pathname + search + hash)) throw new URIError();
    const options = {
      host: hostname.replace(/^\[|\]$/g, ""),
      port: Number(port || 6379),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || process.env.LOOPWIRE_REDIS_PASSWORD,
      ...(protocol === "rediss:" && { tls: {} }),
    };
    return { address: `${protocol}//${host}${pathname}`, options };
  } catch {
    throw new ModelError(
      "the queue's address must be redis://[USER:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS, with any symbols in the password percent-encoded.",
    );
  }
}

/** "connection refused". A host with several addresses has an error for each. */
export function causeOf(error: unknown): string {
  const { errno, message } = (error instanceof AggregateError ? error.errors[0] : error) as NodeJS.ErrnoException;
  return (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message).replace(/\.$/, "");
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
    await new Promise((resolve, reject) => {
      redis.once("ready", resolve).on("error", reject);
      timer = setTimeout(() => reject(new Error("it does not answer")), FIRST_ANSWER);
    });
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
