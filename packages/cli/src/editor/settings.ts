import { resolve } from "node:path";
import { CATEGORIES, paletteCategory } from "@loopwire/flow";
import { PACKAGE_ROOT } from "../shipped.ts";

export const HOST = "127.0.0.1";

function logWarning({ msg, name }: { msg: unknown; name?: string }): void {
  // Node-RED warns at each start that it made its own key for credentials, and that projects are off.
  if (!/credential|^Projects disabled/i.test(String(msg)) || name) console.error(name ? `[${name}] ${msg}` : `${msg}`);
}

/** Node-RED's settings. It finds loopwire's nodes as it would those of any installed module. */
export function settingsFor(userDir: string, uiPort: number, blocks: readonly string[]): object {
  return {
    userDir,
    uiPort,
    uiHost: HOST,
    flowFile: "flows.json",
    flowFilePretty: true,
    nodesDir: [PACKAGE_ROOT],
    httpAdminRoot: "/",
    httpNodeRoot: "/",
    apiMaxLength: "50mb",
    loopwireBlocks: blocks.map((path) => resolve(path)),
    loopwireRunShowScope: true,
    loopwireLazyStart: true,
    logging: { console: { level: "off" }, loopwire: { level: "warn", handler: () => logWarning } },
    telemetry: { enabled: false, updateNotification: false },
    // Node-RED lists its own categories after these.
    paletteCategories: CATEGORIES.map(({ name }) => paletteCategory(name)),
    editorTheme: {
      page: { title: "loopwire" },
      header: { title: "loopwire" },
      tours: false,
      projects: { enabled: false },
    },
  };
}
