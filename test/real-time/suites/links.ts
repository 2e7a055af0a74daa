// What serialport, mqtt.js and a broker do when a link cannot be had.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { constant } from "@loopwire/blocks";
import { clock, wallClock } from "@loopwire/core";
import { openBoard, parseDriveUrl, probedSpec, rosbridgeDrive } from "@loopwire/hardware";
import { ROOT, scratch } from "@test/cli";
import { describeWith } from "@test/programs";
import { boardFor, cable, certificate, mosquitto, SOON, start } from "@test/rigs";
import mqtt from "mqtt";
import { lastValueFrom, repeat, take } from "rxjs";
import { expect, it, onTestFinished, vi } from "vitest";
import { openLine, serveOverMqtt } from "../../../packages/hardware/src/emulator/index.ts";

const open = (url: string, credentials?) => openBoard(probedSpec(parseDriveUrl(url), 1), wallClock, credentials);

it("a plain file is not taken for a port, nor a TCP address that is wrong", async () => {
  const { folder, read } = scratch({ "log.csv": "t,speed\n" });
  for (const path of [join(folder, "log.csv"), folder, "/dev/null"])
    await expect(open(`serial:${path}`)).rejects.toThrow(`${path} cannot be opened: it is not a serial port.`);
  expect(read("log.csv")).toBe("t,speed\n");
  for (const address of ["tcp://127.0.0.1", "tcp://127.0.0.1:65536"])
    await expect(open(`serial:${address}`)).rejects.toThrow("expected tcp://HOST:PORT");
});

describeWith(["socat"], "socat", "a serial port", () => {
  it("is locked while it is open, and is free for a run that is repeated at once", async () => {
    const [wire, { board, plugInto }] = [await cable(), boardFor("rosbridge")];
    await plugInto(wire.board);
    await expect(open(`serial:${wire.board}`)).rejects.toThrow("it is in use");
    const drive = rosbridgeDrive({ port: wire.host, timeout: 2 });
    await lastValueFrom(clock({ step: 0.1 }).pipe(constant({ value: 3 }), drive, take(1), repeat(2)));
    await vi.waitFor(async () => (await open(`rosbridge:${wire.host}`)).close(), SOON);
    expect(board.commands.filter((command) => command === "o 64 0")).toHaveLength(2);
  });

  it("that nobody reads counts as lost once it is full, so that no old command waits in the program", async () => {
    const line = await openLine((await cable()).host, 115200);
    onTestFinished(() => line.close());
    expect(() => Array.from({ length: 10_000 }, () => line.send(Buffer.alloc(1000)))).toThrow(
      "the link to the board is lost",
    );
  });

  it("is refused in a worker thread, and without serialport's binary, with the reason", async () => {
    const { host, folder } = await cable();
    const from = (entry) => JSON.stringify(pathToFileURL(join(ROOT, `dist/${entry}.js`)));
    const program = join(folder, "program.mjs");
    writeFileSync(
      program,
      `import { isMainThread, Worker } from "node:worker_threads";
      import { simulate } from ${from("index")};
      import { serialDrive } from ${from("hardware")};
      if (isMainThread) new Worker(new URL(import.meta.url));
      simulate(serialDrive({ port: ${JSON.stringify(host)} }), { inputs: [{ t: 0, value: 0 }] })
        .subscribe({ error: ({ message }) => console.log(message) });`,
    );
    // The loader of native packages takes the processor's name from this variable.
    const run = start(process.execPath, [program], { env: { ...process.env, npm_config_arch: "abacus" } });
    expect([await run.ended, run.output.match(/serialport .*/g).sort()]).toEqual([
      0,
      [expect.stringContaining("has no binary"), expect.stringContaining("only in the main thread")],
    ]);
  });
});

it.each(["a/+", "a#", "a/%23", "$SYS/a", "a%01", "a%EF%BF%BF", "a".repeat(1001)])(
  "an MQTT prefix that a broker would not take is refused: %#",
  (prefix) => expect(open(`mqtt://127.0.0.1:1/${prefix}`)).rejects.toThrow("an MQTT prefix has"),
);

describeWith(["mosquitto", "openssl"], "mosquitto openssl", "a broker's client", () => {
  it("is refused a prefix that another holds, sends its board nothing, and gets it once that has gone", async () => {
    const [broker, board] = [await mosquitto(), boardFor("serial")];
    const url = `${broker.url}/Стенд 1`;
    await board.serve(url);
    const holder = await open(url);
    const listener = await mqtt.connectAsync(broker.url);
    onTestFinished(() => listener.endAsync(true));
    await listener.subscribeAsync("lab/robot/Стенд 1/command");
    const first = once(listener, "message");
    await expect(open(url.replace("127.0.0.1", "localhost"))).rejects.toThrow(
      "in use by another drive or another program",
    );
    await holder.read();
    expect(JSON.parse((await first)[1])).toEqual({ seq: expect.any(Number) });
    await holder.close();
    await (await open(url)).close();
  });

  it("says that a subscription is refused, at either end", async () => {
    const { url } = await mosquitto(undefined, { subscribe: false });
    await expect(open(url)).rejects.toThrow('does not let this user subscribe to "lab/robot/host"');
    await expect(serveOverMqtt({ write() {} }, url, {})).rejects.toThrow('subscribe to "lab/robot/command"');
  });

  it("says what is wrong with its scheme or its credentials", async () => {
    const [{ url }, { cert, key }] = [await mosquitto(), certificate()];
    await expect(open(url.replace("mqtt", "mqtts"))).rejects.toThrow("whether it takes mqtt:// or mqtts://");
    await expect(open(url, { password: "alone" })).rejects.toThrow("no password without a user");
    await expect(open(url, { cert: key, key: cert })).rejects.toThrow("must be PEM files");
    await expect(open(`${url}%`)).rejects.toThrow("write a % as %25");
  });
});
