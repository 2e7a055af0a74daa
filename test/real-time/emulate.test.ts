// A loop tracks only while the emulated chip keeps up with the clock, so nothing runs beside this file.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { commandsIn, ON_A_BOARD, readersFolder, wordsOf } from "@test/manual";
import { describeWith } from "@test/programs";
import { cable, loopwire, mosquitto, SOON } from "@test/rigs";
import { expectTracking, ROBOT } from "@test/tracking";
import { describe, expect, it, vi } from "vitest";

async function emulate(args: string[], options = {}) {
  const board = loopwire(["emulate", ...args], options);
  await vi.waitUntil(() => board.output.includes("Ctrl-C"), SOON);
  return Object.assign(board, { url: /--drive "(.*)"/.exec(board.output)[1] });
}

describe("with nothing but Node", () => {
  it("the virtual board takes a probe, which asks first, and then the run that it suggests", async () => {
    const { url } = await emulate(["--port", "0"]);
    const declined = loopwire(["probe", url]);
    declined.child.stdin.end();
    expect([await declined.ended, declined.output]).toEqual([
      1,
      expect.stringMatching(/Latency: [^]*Go on\? \[y\/N\] Nothing was moved/),
    ]);
    const probe = loopwire(["probe", `${url}&currentScale=10`]);
    probe.child.stdin.write("y\n");
    expect([await probe.ended, probe.output.match(/counts the right way.* drew up to \d/g)?.length]).toEqual([0, 2]);
    await expectTracking(url, 4);
  });

  it("the tutorial's commands drive the virtual board, and find its motor", async () => {
    const { folder, read } = readersFolder(ON_A_BOARD);
    let url: string;
    for (const { line } of commandsIn(ON_A_BOARD)) {
      const [name, ...args] = wordsOf(line.replace("serial:tcp://127.0.0.1:1890", url));
      if (name === "emulate") url = (await emulate([join(folder, args[0]), "--port", "0"])).url;
      else {
        const command = loopwire([name, ...args], { cwd: folder });
        if (name === "probe") command.child.stdin.write("y\n");
        expect(await command.ended, command.output).toBe(0);
      }
    }
    const { settings } = JSON.parse(read("mine.json")).find(({ type }) => type === "loopwire-dc-motor");
    expect(Number(settings.k)).toBeCloseTo(0.8, 1);
  });

  it.skipIf(process.platform === "win32")("a board that is held up while it drives says so", async () => {
    const board = await emulate(["--port", "0"]);
    const holdUp = async () => {
      board.child.kill("SIGSTOP");
      await sleep(50);
      board.child.kill("SIGCONT");
      await sleep(200);
      return board.output;
    };
    expect(await holdUp()).not.toContain("behind the clock");
    const run = loopwire(["run", ROBOT, "--drive", board.url]);
    await vi.waitUntil(() => run.output.includes("Driving"), SOON);
    await expect.poll(holdUp, SOON).toContain("behind the clock");
  });
});

describeWith(["socat"], "socat", "over a pseudo-terminal", () => {
  it("the robot tracks through the firmware", async () => {
    const wire = await cable();
    await emulate(["--serial", wire.board]);
    await expectTracking(`serial:${wire.host}`, 5);
  });
});

describeWith(["mosquitto", "openssl"], "mosquitto openssl", "through a broker", () => {
  it("the robot tracks, under TLS and a password that nothing shows", async () => {
    const broker = await mosquitto("s3cret@/?");
    const env = { ...process.env, LOOPWIRE_MQTT_CA: broker.ca };
    const board = await emulate(["--mqtt", broker.url], {
      env: { ...env, LOOPWIRE_MQTT_USERNAME: "robot", LOOPWIRE_MQTT_PASSWORD: "s3cret@/?" },
    });
    const as = (password) => broker.url.replace("//", `//robot:${password}@`);
    const { shown } = await expectTracking(as("s3cret@/?"), 5, { env });

    const [wrong, untrusted] = [
      loopwire(["run", ROBOT, "--drive", as("s3cret")], { env }),
      loopwire(["run", ROBOT, "--drive", as("s3cret@/?")]),
    ];
    expect([await wrong.ended, wrong.output]).toEqual([1, expect.stringMatching(/Not authorized/)]);
    expect([await untrusted.ended, untrusted.output]).toEqual([1, expect.stringMatching(/self-signed certificate/)]);
    expect(shown + board.output + wrong.output + untrusted.output).not.toContain("s3cret");
  });
});
