import { setTimeout as sleep } from "node:timers/promises";
import { describeInBrowser } from "@test/browser";
import { readProjectFile } from "@test/cli";
import { editorOn } from "@test/editor";
import { block, node, tab } from "@test/flow-nodes";
import { describeEachLane, startNodeRed } from "@test/node-red";
import { describeWith } from "@test/programs";
import { boardFor, cable, SOON } from "@test/rigs";
import { afterAll, beforeAll, expect, it, vi } from "vitest";

const motorSpeed = (settings, stop = "Infinity") =>
  JSON.parse(readProjectFile("flows/motor-speed.json")).map((each) => {
    const changes = { "motor.motor": settings, "motor.run": { stop }, "motor.target": { csv: "t,speed\n0,5\n1,5" } }[
      each.id
    ];
    return changes ? { ...each, settings: { ...each.settings, ...changes } } : each;
  });

describeEachLane((lane) => {
  let red;
  beforeAll(async () => void (red = await startNodeRed(lane)));
  afterAll(() => red.stop());

  const post = (path, tab = "motor") => red.call(`loopwire/models/${tab}/${path}`, {});
  const comesTo = (state, text = "", tab = "motor") =>
    vi.waitFor(
      async () =>
        expect(await (await red.call(`loopwire/models/${tab}/drive`)).json()).toMatchObject({
          state,
          text: expect.stringMatching(text),
        }),
      SOON,
    );
  async function deploy(flow, type = "full") {
    await red.deploy([]);
    await red.deploy(flow, type);
  }

  describeWith(["socat"], "socat", "a drive on a serial port", () => {
    async function rig(stop?, settings = {}, rate = "50") {
      const [wire, board] = [await cable(), boardFor("serial", "motor-speed")];
      await board.plugInto(wire.board);
      const flow = motorSpeed({ drive: "serial", address: wire.host, ...settings }, stop);
      flow[0].env.find(({ name }) => name === "rate").value = rate;
      await deploy(flow);
      await comesTo("disarmed");
      const arm = async () => (expect((await post("arm")).status).toBe(200), board.powered());
      return { ...board, wire, flow, arm };
    }

    it("moves only while it is armed: a finish, a pause and any deploy disarm it", async () => {
      const { board, motors, powered, flow, arm } = await rig("1");
      red.send("motor.run", "start");
      expect((await (await post("start")).json()).reason).toMatch("Arm and run");
      await sleep(300);
      expect([board.isPowered, Math.abs(motors.counts[0])]).toEqual([false, 0]);

      const endings = [
        [() => {}, "finished"],
        [() => post("pause"), "stopped"],
        [() => red.deploy([...flow, tab()], "nodes"), "stopped"],
      ];
      for (const [end, state] of endings) {
        await arm();
        await end();
        await powered(false);
        await comesTo("disarmed", "jitter .* latency");
        await vi.waitFor(async () => expect((await red.view("motor")).status.state).toBe(state), SOON);
      }
      expect((await red.call("loopwire/models/motor/parameters", { kp: 0.4 })).status).toBe(200);
      await sleep(300);
      expect(board.isPowered).toBe(false);
    });

    it("latches a fault through a reconnection and a deploy, and stays disarmed when that is cleared", async () => {
      const { board, powered, wire, plugInto, flow, arm } = await rig();
      await arm();
      await wire.unplug();
      await comesTo("faulted", "link to the board is lost");
      await powered(false);
      await plugInto((await cable(wire.folder)).board);
      await red.deploy(flow);
      expect((await (await post("arm")).json()).reason).toMatch(/clear the fault first: .*link to the board is lost/);
      await post("clear");
      await comesTo("disarmed");
      await sleep(300);
      expect(board.isPowered).toBe(false);
      await arm();
    });

    it("stays off after the board resets, until that is cleared and it is armed again", async () => {
      const { board, arm } = await rig(undefined, { timeout: "2" }, "10");
      await arm();
      board.reset();
      await comesTo("faulted", "the board has restarted");
      expect([(await post("arm")).ok, board.isPowered]).toEqual([false, false]);
      await post("clear");
      await comesTo("disarmed");
      await arm();
    });

    describeInBrowser("in the browser", (open) => {
      it("is chosen from a list, armed by a button, and stopped from over a dialog", async () => {
        const [wire, board] = [await cable(), boardFor("serial", "motor-speed")];
        await board.plugInto(wire.board);
        await deploy(motorSpeed({}));
        const { page, errors } = await open(red.url);
        const [editor, bar] = [editorOn(page), page.locator(".loopwire-safety")];
        await editor.ready();
        expect(await bar.isVisible()).toBe(false);
        await editor.edit("motor.motor", async () => {
          const shown = () =>
            Promise.all(["address", "J"].map((name) => page.locator(`#loopwire-setting-${name}`).isVisible()));
          expect(await shown()).toEqual([false, true]);
          await page.locator("#loopwire-setting-drive").selectOption("serial");
          expect(await shown()).toEqual([true, false]);
          await page.locator("#loopwire-setting-address").fill(wire.host);
        });
        await editor.deploy();
        await bar.getByText("Motor speed: disarmed").waitFor();
        const [own, tabs] = await Promise.all([
          bar.boundingBox(),
          page.locator("#red-ui-workspace-tabs").boundingBox(),
        ]);
        expect(own.y + own.height <= tabs.y || own.y >= tabs.y + tabs.height, "clear of the tabs").toBe(true);
        await sleep(800);
        await bar.getByText("Arm and run").click();
        await board.powered();
        await bar.getByText(/jitter .* latency .* overruns/).waitFor();

        await editor.edit("motor.pid", async () => {
          await bar.getByLabel("Emergency stop").click();
          await board.powered(false);
        });
        await bar.getByText("emergency stop.").waitFor();
        await sleep(1200);
        await bar.getByText("Clear fault").click();
        await page.waitForFunction(
          () =>
            [...document.querySelectorAll(".loopwire-safety[data-state=disarmed] .loopwire-safety-action")].map(
              (button) => button.click(),
            ).length,
        );
        await sleep(800);
        await bar.getByText("Motor speed: disarmed").waitFor();
        expect([board.board.isPowered, errors]).toEqual([false, []]);

        // The first click arms, and the second disarms. The rest are those of someone in a panic, on the page's own clock.
        const action = bar.locator(".loopwire-safety-action");
        await action.click();
        await board.powered();
        await page.evaluate("window.now = performance.now(); performance.now = () => window.now");
        await action.click();
        await bar.getByText("Motor speed: disarmed").waitFor();
        const arms = [];
        page.on("request", (request) => request.url().endsWith("/arm") && arms.push(request));
        for (let k = 0; k < 5; k++) await action.evaluate((button) => ((window.now += 300), button.click()));
        await comesTo("disarmed");
        expect(arms).toEqual([]);
      });
    });
  });

  /** Function nodes stand for a PWM pin and an encoder that must be asked. The pin logs each change. */
  const throughMessages = (
    voltage,
    encoder = "msg.payload = context.count = (context.count ?? 0) + 10; return msg;",
    guard = "",
  ) => [
    tab(),
    block("run", "run", { stop: "Infinity" }),
    block("source", "constant", { value: voltage }, [["motor"]]),
    block("motor", "dc-motor", { drive: "messages", supply: 10 }, [["scope"], [], []], {
      from: ["source", "", ""],
      fromPort: [0, 0, 0],
    }),
    block("scope", "scope", { signals: ["angle"] }),
    block("link", "drive-link", {}, [["guard", "pick"], ["encoder"]]),
    node("guard", "function", [["run"]], { func: guard, outputs: 1 }),
    node("pick", "function", [["scale"]], { func: "msg.payload = msg.payload[0]; return msg;", outputs: 1 }),
    node("scale", "function", [["pin"]], { func: "msg.payload *= 100; return msg;", outputs: 1 }),
    node("pin", "function", [], {
      func: 'if (msg.payload !== context.last) node.log("pin at " + (context.last = msg.payload));',
      outputs: 0,
    }),
    node("encoder", "function", [["link"]], { func: encoder, outputs: 1 }),
  ];

  it.each([
    ["a deploy that removes its nodes", ["5"], () => red.deploy([]), undefined],
    ["a message that says so", ["5"], () => red.send("run", "emergency stop"), "emergency stop"],
    [
      "such a message that comes while a command is on its way",
      [
        "5",
        undefined,
        'if (msg.payload[0] && (context.n = (context.n ?? 0) + 1) === 5) return { payload: "emergency stop" };',
      ],
      () => {},
      "emergency stop",
    ],
    ["a NaN", ["5 + 0 * sqrt(0.5 - t)"], () => {}, "NaN"],
    [
      "an encoder that stands still",
      ["t < 0.1 ? 5 : 6", "msg.payload = [7]; return msg;"],
      () => {},
      "has stood still for 1 s",
    ],
    [
      "a board that resets",
      [
        "5",
        "msg.payload = { counts: 0, boot: (context.n = (context.n ?? 0) + 1) > 60 ? 2 : 1 }; return msg;",
        'if (msg.payload[0] && msg.boot !== "1") return { payload: "emergency stop" };',
      ],
      () => {},
      "the board has restarted",
    ],
    [
      "readings that are not numbers",
      ["5", 'msg.payload = (context.n = (context.n ?? 0) + 1) > 30 ? "" : 0; return msg;'],
      () => {},
      "readings are stale",
    ],
  ])("a drive through messages is stopped by %s", async (_, settings, harm, fault) => {
    await deploy(throughMessages(...settings));
    await comesTo("disarmed", "", "tab");
    const from = red.log().length;
    const pin = () =>
      [
        ...red
          .log()
          .slice(from)
          .matchAll(/pin at (\S+)/g),
      ].map(([, level]) => Number(level));
    expect((await post("arm", "tab")).status).toBe(200);
    await vi.waitUntil(() => pin().includes(50), SOON);
    await harm();
    await vi.waitUntil(() => pin().at(-1) === 0, SOON);
    if (fault) await comesTo("faulted", fault, "tab");
    await sleep(50);
    expect(pin().at(-1)).toBe(0);
  });

  // The last of these ends Node-RED.
  it.each([
    ["a tab is deleted through the admin API", () => fetch(`${red.url}flow/tab`, { method: "DELETE" })],
    [
      "the flows are stopped, and then it cannot be armed",
      async () => {
        await red.call("flows/state", { state: "stop" });
        expect((await (await post("arm", "tab")).json()).reason).toBe("the flows are stopped.");
        await red.call("flows/state", { state: "start" });
      },
    ],
    ["Node-RED shuts down", () => red.shutDown()],
  ])("its last zeros get through links, a subflow and a timer when %s", async (_, end) => {
    const detour = [
      node("scale", "link out", [], { mode: "link", links: ["in"] }),
      node("in", "link in", [["through"]], { links: ["scale"] }),
      node("through", "subflow:sub", [["pin"]]),
      {
        id: "sub",
        type: "subflow",
        name: "sub",
        in: [{ wires: [{ id: "slow" }] }],
        out: [{ wires: [{ id: "slow", port: 0 }] }],
      },
      node("slow", "function", [[]], { z: "sub", func: "setTimeout(() => node.send(msg), 5);", outputs: 1 }),
    ];
    await deploy([...throughMessages("5").filter(({ id }) => id !== "scale"), ...detour]);
    await comesTo("disarmed", "", "tab");
    const from = red.log().length;
    await post("arm", "tab");
    await vi.waitUntil(() => red.log().includes("pin at 0.5", from), SOON);
    await end();
    await vi.waitFor(() => expect(red.log().slice(from)).toMatch(/pin at 0.5\n[^]*pin at 0\n(?![^]*pin at)/), SOON);
  });
});
