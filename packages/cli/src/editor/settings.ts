import { resolve } from "node:path";
import { describeLibrary } from "@loopwire/flow";
import { PACKAGE_ROOT } from "./user-dir.ts";

export const HOST = "127.0.0.1";

const CORE_CATEGORIES = ["subflows", "common", "function", "network", "sequence", "parser", "storage"];

function logWarning({ msg, name }: { msg: unknown; name?: string }): void {
  // Node-RED warns at each start that it made its own key for credentials, and that projects are off.
  if (!/credential|^Projects disabled/i.test(String(msg)) || name) console.error(name ? `[${name}] ${msg}` : `${msg}`);
}

/** Node-RED's settings. It finds loopwire's nodes as it would those of any installed module. */
export function settingsFor(userDir: string, uiPort: number, blocks: readonly string[]): object {
  const categories = [...new Set(describeLibrary().map(({ category }) => category)), "custom"];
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
    logging: { console: { level: "off" }, loopwire: { level: "warn", handler: () => logWarning } },
    telemetry: { enabled: false, updateNotification: false },
    editorTheme: {
      page: { title: "loopwire" },
      header: { title: "loopwire" },
      tours: false,
      projects: { enabled: false },
      palette: { categories: [...categories.map((name) => `loopwire ${name}`), ...CORE_CATEGORIES] },
    },
  };
}
