// Real programs on the wall clock: the command, pseudo-terminals, a broker, and boards behind them.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { userInfo } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import * as emulator from "../../packages/hardware/src/emulator/index.ts";
import { example, FLASH, motorsOf } from "./bench.ts";
import { CLI, scratch } from "./cli.ts";
import { findProgram } from "./programs.ts";
import { RosbridgeMock } from "./rosbridge-mock.ts";

export const SOON = { timeout: 20_000, interval: 5 };

/** A program that is killed when the test ends. */
export function start(program: string, args: string[], options = {}) {
  const child = spawn(program, args, options);
  const running = { child, output: "", ended: once(child, "close").then(([status, signal]) => status ?? signal) };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (running.output += text));
  onTestFinished(() => (child.kill("SIGKILL"), running.ended));
  return running;
}

export const loopwire = (args: string[], options = {}) => start(process.execPath, [CLI, ...args], options);

/** The two ends of a pair of pseudo-terminals. To kill it is to unplug the board. */
export async function cable(folder = scratch().folder) {
  const [host, board] = [join(folder, "host"), join(folder, "board")];
  const socat = start("socat", [`pty,raw,echo=0,link=${host}`, `pty,raw,echo=0,link=${board}`]);
  await vi.waitUntil(() => existsSync(host) && existsSync(board), SOON);
  return { folder, host, board, unplug: () => (socat.child.kill(), socat.ended) };
}

/** A board in this process, where a test can see its pins. */
export function boardFor(link: string, flow = "robot-encoders", flash = FLASH) {
  const motors = motorsOf(example(flow).diagram);
  const board = link === "rosbridge" ? new RosbridgeMock(motors) : new emulator.VirtualBoard(flash, motors);
  onTestFinished(
    emulator.runInRealTime(board, (error) => {
      throw error;
    }),
  );
  return {
    board,
    motors,
    async plugInto(port: string) {
      const line = await emulator.openLine(port, 115200);
      onTestFinished(() => line.close());
      emulator.plugIn(board, line, () => {});
    },
    async serve(url: string, credentials = {}) {
      onTestFinished(await emulator.serveOverMqtt(await emulator.openVirtualBoard(board), url, credentials));
    },
    powered: (isOn = true) => vi.waitUntil(() => board.isPowered === isOn, SOON),
    /** From now, the longest that the board's own clock shows it to stay powered. */
    async timeToStop() {
      const began = board.time;
      await this.powered(false);
      return board.time - began;
    },
  };
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** The paths of a self-signed certificate for this machine, and of its key. */
export function certificate(folder = scratch().folder) {
  const [cert, key] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=loopwire -addext".split(" ");
  execFileSync("openssl", [...request, "subjectAltName=IP:127.0.0.1,DNS:localhost", "-keyout", key, "-out", cert], {
    stdio: "pipe",
  });
  return { cert, key };
}

/** With a password, it also needs TLS, under the certificate `ca`. With `access`, its own plugin decides what anyone may do. */
export async function mosquitto(password?: string, access?: { subscribe: boolean }) {
  const [{ folder }, port] = [scratch(), await freePort()];
  const [config, users, rules] = ["mosquitto.conf", "users", "rules.json"].map((name) => join(folder, name));
  const { cert: ca, key } = password ? certificate(folder) : {};
  const lines = [`user ${userInfo().username}`, `listener ${port} 127.0.0.1`];
  if (password) execFileSync("mosquitto_passwd", ["-c", "-b", users, "robot", password], { stdio: "pipe" });
  if (access) {
    writeFileSync(rules, JSON.stringify({ defaultACLAccess: access }));
    lines.push("plugin mosquitto_dynamic_security.so", `plugin_opt_config_file ${rules}`);
  }
  lines.push(...(password ? [`certfile ${ca}`, `keyfile ${key}`, `password_file ${users}`] : ["allow_anonymous true"]));
  writeFileSync(config, `${lines.join("\n")}\n`);
  let broker;
  async function up() {
    broker = start(findProgram("mosquitto"), ["-c", config]);
    await vi.waitFor(async () => {
      const socket = connect(port, "127.0.0.1");
      await once(socket, "connect");
      socket.destroy();
    }, SOON);
  }
  await up();
  return {
    port,
    ca,
    up,
    down: () => (broker.child.kill("SIGKILL"), broker.ended),
    url: `mqtt${password ? "s" : ""}://127.0.0.1:${port}/lab/robot`,
  };
}
