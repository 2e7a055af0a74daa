// A stock Node-RED listens on every interface with no login, so anyone on the network could arm a motor.
import { BlockList, isIP } from "node:net";
import type { DefaultUser, NodeRed, Settings } from "./node-red.ts";

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8);
LOOPBACK.addAddress("::1", "ipv6");

const isLoopback = (host: string): boolean =>
  host === "localhost" || (isIP(host) !== 0 && LOOPBACK.check(host, isIP(host) === 6 ? "ipv6" : "ipv4"));

/** Whoever may deploy a function node or install a module can run any code. */
const ENOUGH_TO_ARM: readonly unknown[] = ["*", "write", "*.write", "loopwire.write", "flows.write", "nodes.write"];

/** A function that fails admits nobody. */
async function defaultUserOf({ adminAuth }: Settings): Promise<DefaultUser | null | undefined> {
  const user = { ...adminAuth, ...adminAuth?.module }.default;
  return typeof user === "function" ? (async () => user())().catch(() => null) : user;
}

/** Says whether strangers can arm a motor through this Node-RED's admin API. */
export class Exposure {
  /** Resolves once the login's settings have been read. */
  readonly ready: Promise<void>;
  readonly #RED: NodeRed;
  #mayVisitorsWrite = false;

  constructor(RED: NodeRed) {
    this.#RED = RED;
    this.ready = defaultUserOf(RED.settings).then((user) => {
      this.#mayVisitorsWrite = [user?.permissions].flat().some((scope) => ENOUGH_TO_ARM.includes(scope));
    });
  }

  /** What is wrong and what to set. There is none on loopback, or with a login. */
  get warning(): string | undefined {
    const { settingsFile, httpAdminRoot, adminAuth, httpAdminAuth, httpAdminMiddleware } = this.#RED.settings;
    // Only the node-red command applies httpAdminAuth and uiHost. A program that embeds Node-RED does its own listening.
    const isStock = settingsFile !== undefined;
    const hasLogin = (adminAuth && !this.#mayVisitorsWrite) || (isStock && httpAdminAuth);
    const where = this.#where();
    if (httpAdminRoot === false || hasLogin || !where) return undefined;

    const lack = adminAuth ? "adminAuth.default lets visitors write without a login" : "has no login";
    const login = adminAuth ? 'give adminAuth.default the permission "read" only' : "set adminAuth";
    const advice = isStock
      ? `In ${settingsFile}, set uiHost: "127.0.0.1" or ${login}, and restart.`
      : `In the program that embeds it, listen on "127.0.0.1" and set uiHost to that, or ${login}.`;
    const doubt = httpAdminMiddleware ? " If your httpAdminMiddleware asks for a login, that is enough." : "";
    return `Node-RED ${where} and ${lack}, so anyone who can reach it can arm a motor. ${advice}${doubt}`;
  }

  /** Either the socket or the setting is enough to warn. Flows can start before the socket is bound. */
  #where(): string | undefined {
    const { server, settings } = this.#RED;
    const { uiHost = "" } = settings;
    const named = (host: string): string => (["0.0.0.0", "::"].includes(host) ? "every interface" : host);
    // A string is the path of a Unix socket or a pipe.
    const bound = server?.address?.();
    if (bound && typeof bound !== "string" && !isLoopback(bound.address)) return `listens on ${named(bound.address)}`;
    if (isLoopback(uiHost)) return undefined;
    // A host's name is judged by the socket, where there is one.
    if (isIP(uiHost) !== 0 || (uiHost && !server)) return `is set to listen on ${named(uiHost)}`;
    return server ? undefined : "may be listening on every interface";
  }
}
