import { createRequire } from "node:module";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { LANES } from "@test/node-red";
import { describe, expect, it } from "vitest";
import { Exposure } from "./exposure.ts";

/** `bound` is the socket's address: null before it listens, and undefined if Node-RED was given no server. */
async function warningOf(settings: object, bound?: string | null) {
  const address = () => (bound?.startsWith("/") ? bound : bound && { address: bound });
  const exposure = new Exposure({ settings, server: bound === undefined ? null : { address } } as never);
  await exposure.ready;
  return exposure.warning;
}

const STOCK = { settingsFile: "settings.js", uiHost: "0.0.0.0" };
const LOGIN = { type: "credentials", users: [] };

describe("a warning", () => {
  it.each([
    [STOCK, "0.0.0.0", /listens on every interface and has no login.* In settings.js, set uiHost/],
    [STOCK, null, /is set to listen on every interface/],
    [{ ...STOCK, uiHost: "::" }, "::", /every interface/],
    [{ ...STOCK, uiHost: "rig.example" }, "192.0.2.7", /listens on 192.0.2.7/],
    [{ uiHost: "127.0.0.1" }, "::", /every interface.* the program that embeds it/],
    [{}, undefined, /may be listening/],
    [{ httpAdminAuth: { user: "a" } }, "::", /has no login/],
    [{ ...STOCK, httpAdminMiddleware: () => {} }, "0.0.0.0", /If your httpAdminMiddleware asks for a login/],
    [{ ...STOCK, adminAuth: { ...LOGIN, default: async () => ({ permissions: "*" }) } }, null, /adminAuth.default/],
    [{ ...STOCK, adminAuth: { module: { ...LOGIN, default: { permissions: "*" } } } }, null, /adminAuth.default/],
  ])("is given for %j on %s", async (settings, bound, text) => expect(await warningOf(settings, bound)).toMatch(text));

  it.each([
    [{ ...STOCK, uiHost: "127.0.0.1" }, null],
    [{ ...STOCK, uiHost: "127.8.0.1" }, "127.8.0.1"],
    [{ ...STOCK, uiHost: "localhost" }, "::1"],
    [{ ...STOCK, uiHost: "this-computer" }, "127.0.1.1"],
    [{}, "::ffff:127.0.0.1"],
    [{}, "/run/node-red.sock"],
    [{ uiHost: "127.0.0.1" }, undefined],
    [{ ...STOCK, adminAuth: LOGIN }, "0.0.0.0"],
    [{ ...STOCK, adminAuth: { ...LOGIN, default: () => Promise.reject(new Error()) } }, "0.0.0.0"],
    [{ ...STOCK, httpAdminAuth: { user: "a" } }, "0.0.0.0"],
    [{ ...STOCK, httpAdminRoot: false }, "0.0.0.0"],
  ])("is not given for %j on %s", async (settings, bound) => expect(await warningOf(settings, bound)).toBeUndefined());

  it("is given for just those visitors whom Node-RED's own check lets arm, deploy or install", async () => {
    const fromNodeRed = createRequire(join(realpathSync(LANES[0].home), "red.js"));
    const { hasPermission } = fromNodeRed("@node-red/editor-api/lib/auth/permissions.js");
    const verbs = ["read", "write"];
    const subjects = ["", "*.", "loopwire.", "flows.", "nodes.", "library."];
    const scopes = ["*", "", ...subjects.flatMap((subject) => verbs.map((verb) => subject + verb))];
    for (const permissions of [...scopes, ...scopes.map((scope) => ["read", scope]), []]) {
      const mayArm = ["loopwire", "flows", "nodes"].some((subject) => hasPermission(permissions, `${subject}.write`));
      const warning = await warningOf({ ...STOCK, adminAuth: { ...LOGIN, default: { permissions } } }, "0.0.0.0");
      expect(warning !== undefined, String(permissions)).toBe(mayArm);
    }
  });
});
