import { ENGINE_ERROR } from "@test/engine-error";
import { block, env, node, tab } from "@test/flow-nodes";
import { describeEachLane, itOnce, type NodeRed, PATIENTLY, rowsOf, startNodeRed } from "@test/node-red";
import { expectNear } from "@test/run";
import fc from "fast-check";
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";

const reporter = node("report", "function", [], { func: 'global.get("report")(msg)' });
const catcher = (scope = null) => node("catch", "catch", [["report"]], { scope });

/** x' = rate, logged. */
const ramp = (run, { rate = "1", initial = 0, on = "tab" } = {}) =>
  [
    tab({ id: on }),
    block("run", "run", run, [[]]),
    block("rate", "constant", { value: rate }, [["x"]]),
    block("x", "integrator", { initial }, [["scope"]]),
    block("scope", "scope", { signals: ["x"] }),
  ].map((item) =>
    on === "tab" || !item.z
      ? item
      : { ...item, z: on, id: on + item.id, wires: item.wires.map((ids) => ids.map((id) => on + id)) },
  );

const MANUAL = { autostart: false, every: 1, stop: 100 };
const ENDLESS = { stop: "Infinity", pace: 1 };

describeEachLane((lane) => {
  let red: NodeRed;
  beforeAll(async () => void (red = await startNodeRed(lane)));
  afterAll(() => red.stop());
  beforeEach(async () => {
    await red.deploy([]);
    red.messages.length = 0;
  });

  const status = async (tab?) => (await red.view(tab))?.status;
  const reach = (expected, tab?) => expect.poll(() => status(tab), PATIENTLY).toMatchObject(expected);
  const last = async (tab?) => rowsOf((await red.view(tab)).trace).at(-1);
  async function stepTo(t: number) {
    red.send("run", "step");
    await reach({ state: "paused", t });
    return (await last())[1];
  }

  it("starts nothing by being installed", async () => {
    await expect.poll(red.census, PATIENTLY).toMatchObject({ workers: 0 });
    expect(red.log()).not.toMatch(/\[error\]/);
  });

  describe("the run node", () => {
    it("starts, steps, pauses and resets on messages, and tells of it", async () => {
      await red.deploy([
        ...ramp({ ...MANUAL, pace: 1 }).map((item) => (item.id === "run" ? { ...item, wires: [["report"]] } : item)),
        reporter,
      ]);
      await reach({ state: "ready" });
      expectNear([await stepTo(1), await stepTo(2)], [1, 2], 1e-12);
      await expect.poll(() => red.statuses.get("run").text).toBe("paused at t = 2 s");
      red.send("run", "start");
      await expect.poll(async () => (await status()).t, PATIENTLY).toBeGreaterThan(2);
      red.send("run", "pause");
      await reach({ state: "paused" });
      red.send("run", "reset");
      await reach({ state: "ready", t: 0 });
      await expect
        .poll(() => red.messages.map(({ payload }) => payload).slice(-3))
        .toEqual(["running", "paused", "ready"]);
    });

    it("is not needed, and a second run gives the rows of the first, which becomes the ghost", async () => {
      await red.deploy(ramp({}).filter(({ id }) => id !== "run"));
      await reach({ state: "finished", t: 10 });
      await red.call("loopwire/models/tab/start", {});
      await expect.poll(async () => (await red.view()).ghost?.count, PATIENTLY).toBe(1001);
      await reach({ state: "finished" });
      const { trace, ghost } = await red.view();
      expect(trace.rows).toBe(ghost.rows);
    });

    it("does not repeat a run that a stop block ends at its start", async () => {
      await red.deploy([
        tab(),
        block("run", "run", { pace: 1, repeat: true }, [[]]),
        block("one", "constant", {}, [["stop"]]),
        block("stop", "stop", {}),
      ]);
      await reach({ state: "finished", t: 0 });
    });

    it("never runs ahead of the clock when paced, and counts overruns when it cannot keep up", async () => {
      const start = performance.now();
      await red.deploy([...ramp({ stop: 2, pace: 2 }), ...ramp({ ...ENDLESS, pace: 1e9 }, { on: "fast" })]);
      await reach({ state: "finished", t: 2 });
      expect(performance.now() - start).toBeGreaterThanOrEqual(1000);
      await expect.poll(() => red.statuses.get("fastrun").text, PATIENTLY).toMatch(/^t = .* s, \d+ overruns$/);
    });

    it("lets a heavy tab and a broken one stall nothing else", async () => {
      const heavy = ramp({ solver: "rk4", stop: 1e9, every: 1e9 }, { on: "heavy" });
      await red.deploy([...heavy, ...ramp({}, { on: "broken", rate: "1 +" }), ...ramp({ stop: 3 })]);
      await reach({ state: "finished", t: 3 });
      await reach({ state: "failed" }, "broken");
      await reach({ state: "running" }, "heavy");
    });

    it("keeps a run of any length in bounded memory, with its spikes", async () => {
      const spike = block("rate", "expression", { formula: "t == 50 ? 7 : 0" }, [["scope"]]);
      await red.deploy([
        tab(),
        block("run", "run", { stop: 100, every: 1e-4 }),
        spike,
        block("scope", "scope", {}),
        ...ramp({ stop: "Infinity" }, { on: "endless" }),
      ]);
      await reach({ state: "finished" });
      const rows = rowsOf((await red.view()).trace);
      expect([rows.length <= 20_000, Math.max(...rows.map(([, y]) => y)), rows.at(-1)[0]]).toEqual([true, 7, 100]);
      await expect.poll(async () => (await red.view("endless")).trace.count, PATIENTLY).toBeGreaterThan(50_000);
      expect(rowsOf((await red.view("endless")).trace)).toHaveLength(20_000);
    });
  });

  describe("a redeploy", () => {
    it("keeps what is on its way through a transport delay", async () => {
      const flow = (slope) => [
        tab(),
        block("run", "run", MANUAL),
        block("ramp", "ramp", { slope }, [["delay"]]),
        block("delay", "transport-delay", { time: 1.5 }, [["scope"]]),
        block("scope", "scope", {}),
      ];
      await red.deploy(flow(1));
      await reach({ state: "ready" });
      const before = [await stepTo(1), await stepTo(2)];
      const { revision } = await red.view();
      await red.deploy(flow(10));
      await expect.poll(async () => (await red.view()).revision, PATIENTLY).not.toBe(revision);
      expectNear([...before, await stepTo(3), await stepTo(4)], [0, 0.5, 1.5, 25], 1e-9);
    });

    it.each(["full", "flows", "nodes"])("of type %s keeps the state of what it did not change", async (type) => {
      await red.deploy(ramp(MANUAL));
      await stepTo(1);
      await red.deploy(ramp(MANUAL, { rate: "10" }), type);
      expectNear(await stepTo(2), 11, 1e-12);
      await red.deploy(ramp(MANUAL, { rate: "oops" }), type);
      await reach({ state: "failed" });
      await red.deploy(ramp(MANUAL, { rate: "100" }), type);
      expectNear(await stepTo(3), 111, 1e-12);
      await red.deploy(ramp(MANUAL, { rate: "100", initial: 5 }), type);
      expectNear(await stepTo(4), 105, 1e-12);
    });

    it("that only moves a wire is seen", async () => {
      const flow = ramp(MANUAL, { rate: "3" });
      await red.deploy(flow);
      await stepTo(1);
      const wires = { rate: [["x", "scope"]], x: [[]] };
      await red.deploy(
        flow.map((item) => (wires[item.id] ? { ...item, wires: wires[item.id] } : item)),
        "nodes",
      );
      expect(await stepTo(2)).toBe(3);
    });

    it("of another tab, or of other people's nodes, disturbs nothing", async () => {
      await red.deploy(ramp(ENDLESS));
      await reach({ state: "running" });
      await red.call("loopwire/models/tab/parameters", { "rate.value": 2 });
      const before = await red.view();
      await red.deploy([...ramp(ENDLESS), node("note", "comment"), ...ramp({}, { on: "other" })]);
      await reach({ state: "finished" }, "other");
      const after = await red.view();
      expect([after.status.state, after.trace.heading.id, after.revision]).toEqual([
        "running",
        before.trace.heading.id,
        before.revision,
      ]);
    });

    it("that only moves a node, or adds one that watches, keeps the tuning", async () => {
      await red.deploy(ramp(MANUAL));
      await stepTo(1);
      await red.call("loopwire/models/tab/parameters", { "rate.value": 7 });
      const moved = ramp(MANUAL).map((item) => ({
        ...item,
        y: 300,
        ...(item.id === "run" && { wires: [["report"]] }),
      }));
      await red.deploy([...moved, reporter, node("group", "group", undefined, { nodes: [] })]);
      expectNear(await stepTo(2), 8, 1e-12);
    });

    it("reads disabled nodes as the command line does, and a disabled run node starts nothing", async () => {
      const unused = [block("off", "constant", {}, [["j"]], { d: true }), node("j", "junction", [["x"]])];
      const changes = { run: { d: true }, x: { from: ["rate", "j"], fromPort: [0, 0] } };
      await red.deploy([...ramp({}).map((item) => ({ ...item, ...changes[item.id] })), ...unused]);
      await expect.poll(async () => (await red.view()).tunables.length, PATIENTLY).toBe(2);
      expect((await status()).state).toBe("ready");
    });

    it("a hundred times leaks no worker, timer or listener", async () => {
      const bridge = (i) => block(`in${i % 3}`, "message-in", { timeout: 1000 }, [[]]);
      const flow = (i) => [
        ...ramp(ENDLESS, { rate: `${i}` }),
        bridge(i),
        ...(i % 10 ? [] : ramp(ENDLESS, { on: `extra${i}` })),
      ];
      const settled = async () => {
        await red.deploy([]);
        await expect.poll(red.census, PATIENTLY).toMatchObject({ workers: 0 });
        return red.census();
      };
      await red.deploy(flow(0));
      const before = await settled();
      for (let i = 0; i < 100; i++) {
        await red.deploy(flow(i), ["full", "flows", "nodes"][i % 3]);
        red.send(`in${i % 3}`, i);
      }
      await expect.poll(red.census, PATIENTLY).toMatchObject({ workers: 1, listeners: before.listeners });
      expect((await settled()).listeners).toBe(before.listeners);
      await expect.poll(async () => (await red.census()).timers, PATIENTLY).toBeLessThanOrEqual(before.timers);
    });

    it("is not what stopping the flows is: that ends the model", async () => {
      await red.deploy(ramp(ENDLESS));
      await red.call("flows/state", { state: "stop" });
      await expect.poll(red.census, PATIENTLY).toMatchObject({ workers: 0 });
      await red.call("flows/state", { state: "start" });
      await reach({ state: "running" });
    });
  });

  it("tunes a model with no restart, from a route or a message, and refuses what is out of range", async () => {
    const flow = ramp(MANUAL, { rate: "a" }).map((item) =>
      item.type === "tab" ? tab({ env: env({ a: "1" }) }) : item,
    );
    await red.deploy([...flow, block("Wave", "sine", {}, [[]], { id: "w" })]);
    await stepTo(1);
    await red.call("loopwire/models/tab/parameters", { a: 5 });
    expectNear(await stepTo(2), 6, 1e-12);
    red.send("run", { a: "-2" });
    expectNear(await stepTo(3), 4, 1e-12);
    const refusal = await red.call("loopwire/models/tab/parameters", { a: 100, "Wave.frequency": -1 });
    expect([refusal.status, (await refusal.json()).message]).toEqual([
      400,
      '"Wave", setting "frequency": the frequency must be 0 or more, but is -1.',
    ]);
    expectNear(await stepTo(4), 2, 1e-12);
  });

  it("takes __proto__ for a name like any other: of a variable, and of a bridge", async () => {
    const name = "__proto__";
    await red.deploy([
      tab({ env: env({ [name]: "1" }) }),
      block("run", "run", MANUAL, [[]]),
      block("in", "message-in", {}, [["gain"]], { name }),
      block("gain", "gain", { k: name }, [["out"]]),
      block("out", "message-out", { rate: 1, log: true }, [["report"]], { name: "constructor" }),
      reporter,
    ]);
    await stepTo(1);
    red.send("in", 3);
    red.send("run", { [name]: 2 });
    await stepTo(2);
    await expect.poll(() => red.messages.at(-1), PATIENTLY).toMatchObject({ topic: "constructor", payload: 6 });
    await red.call("loopwire/models/tab/parameters", { [name]: 5 });
    expect(await stepTo(3)).toBe(15);
  });

  it("tunes an endless run live again once it has come back from a fault", async () => {
    const root = block("x", "expression", { formula: "sqrt(u)", inputs: ["u"] }, [["scope"]]);
    await red.deploy(ramp(ENDLESS).map((item) => (item.id === "x" ? root : item)));
    const tune = (value) => red.call("loopwire/models/tab/parameters", { "rate.value": value });
    await expect.poll(async () => (await status()).t, PATIENTLY).toBeGreaterThan(0.1);
    await tune(-1);
    expect(await status()).toMatchObject({ state: "failed", t: expect.toSatisfy((t) => t > 0.1) });
    await tune(1);
    const { id } = (await red.view()).trace.heading;
    await tune(4);
    expect((await red.view()).trace.heading.id).toBe(id);
  });

  describe("faults reach Catch nodes", () => {
    it("from the block that failed, inside nested subflows too", async () => {
      const subflow = (id, last) => ({
        id,
        type: "subflow",
        name: id,
        in: [],
        out: [{ wires: [{ id: last, port: 0 }] }],
      });
      const inner = [
        subflow("inner", "root"),
        block("root", "expression", { formula: "sqrt(1 - t)" }, [[]], { z: "inner" }),
      ];
      const outer = [subflow("outer", "mid"), node("mid", "subflow:inner", [[]], { z: "outer" })];
      await red.deploy([
        tab(),
        ...inner,
        ...outer,
        node("top", "subflow:outer", [["scope"]]),
        block("scope", "scope", {}),
        catcher(),
        reporter,
      ]);
      await expect.poll(() => red.messages.length, PATIENTLY).toBe(1);
      expect(red.messages[0].error).toMatchObject({
        message: expect.stringMatching(
          /^"top \/ mid \/ root": the output "y" became NaN at t = 1.01 s. In .*sqrt.* is NaN for /,
        ),
        source: { id: "top-mid-root" },
      });
    });

    it("from a block that was refused, which also turns red until it is mended", async () => {
      await red.deploy([...ramp({}, { rate: "nothing" }), catcher(["rate"]), reporter]);
      await expect.poll(() => red.messages[0]?.error.message, PATIENTLY).toContain('unknown name "nothing"');
      expect(red.statuses.get("rate").fill).toBe("red");
      await red.deploy(ramp({}), "nodes");
      await expect.poll(() => red.statuses.get("rate")?.fill, PATIENTLY).toBeUndefined();
    });
  });

  describe("bridges", () => {
    const bridged = (run, settings) => [
      tab(),
      block("run", "run", run),
      catcher(),
      reporter,
      block("in", "message-in", settings, [["x"]]),
      block("x", "integrator", {}, [["scope"]]),
      block("scope", "scope", {}),
    ];

    it("hold the last number, and report and ignore anything else", async () => {
      await red.deploy(bridged(MANUAL, { fallback: 2 }));
      expectNear(await stepTo(1), 2, 1e-12);
      red.send("in", " 1.5e1 ");
      const junk = ["", "12abc", "0x10", "Infinity", null, true, { a: 1 }, [1, 2], ["x"]];
      for (const payload of junk) red.send("in", payload);
      await expect.poll(() => red.messages.length, PATIENTLY).toBe(junk.length);
      expect(red.messages.map(({ error }) => error.message)).toEqual(
        junk.map(() => expect.stringContaining("was ignored")),
      );
      expectNear([await stepTo(2), await stepTo(3)], [17, 32], 1e-12);
    });

    it("fall back after the timeout", async () => {
      await red.deploy(bridged(MANUAL, { fallback: [1, -1], timeout: 0.2 }));
      await reach({ state: "ready" });
      red.send("in", [50, "60"]);
      await expect.poll(() => red.statuses.get("in")?.text, PATIENTLY).toContain("timed out");
      await stepTo(1);
      expectNear(await last(), [1, 1, -1], 1e-12);
    });

    it("drop a value whose node was disabled", async () => {
      const flow = bridged(MANUAL, { fallback: 2 });
      await red.deploy(flow);
      await reach({ state: "ready" });
      red.send("in", 50);
      expectNear(await stepTo(1), 50, 1e-12);
      await red.deploy(flow.map((item) => (item.id === "in" ? { ...item, d: true } : item)));
      await reach({ state: "failed" });
      await red.deploy(flow);
      expectNear(await stepTo(2), 52, 1e-12);
    });

    it("send at their rate, and lose nothing at full speed", async () => {
      const source = block("clock", "expression", { formula: "[t, 2*t]" }, [["out"]]);
      await red.deploy([
        tab(),
        block("run", "run", { stop: 50 }),
        source,
        block("out", "message-out", { rate: 40 }, [["report"]]),
        reporter,
      ]);
      await expect.poll(() => red.messages.length, PATIENTLY).toBe(2001);
      expect(red.messages.map(({ topic, t, payload }) => [topic, t, payload])).toEqual(
        Array.from({ length: 2001 }, (_, k) => ["out", k / 40, [k / 40, k / 20]]),
      );
    });
  });

  itOnce(lane, "drops what floods a run node, with one warning, and is then as it was", async () => {
    const func = 'for (let k = 1; k <= 1500; k++) node.send({ payload: { "rate.value": k } });';
    await red.deploy([...ramp(MANUAL), node("flood", "function", [["run"]], { func, outputs: 1 })]);
    await stepTo(1);
    red.send("flood", "");
    await expect.poll(async () => (await red.view()).tunables.map(({ value }) => value), PATIENTLY).toContain(1000);
    expectNear(await stepTo(2), 1001, 1e-12);
    expect(red.log().match(/messages are dropped past the limit/g)).toHaveLength(1);
  });

  itOnce(lane, "answers any body or query on its routes with a result or a clear refusal", async () => {
    const flow = ramp(MANUAL);
    await red.deploy(flow);
    const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom({ toString: 1 }, [null], "x", "1e999"));
    const spoilt = fc
      .tuple(
        fc.nat(flow.length - 1),
        fc.constantFrom("id", "type", "z", "name", "wires", "settings", "from", "env"),
        junk,
      )
      .map(([at, field, value]) => flow.with(at, { ...flow[at], [field]: value }));
    const fields = fc.constantFrom("kind", "step", "from", "to", "loop", "period", "lqr", "rate.value", "__proto__");
    const body = fc.tuple(fc.oneof(spoilt, junk), fc.dictionary(fields, junk, { maxKeys: 2 }));
    const paths = ["check", "export", "models/tab/analysis", "models/tab/parameters", "blocks/x/ports"];
    async function expectClear(replying) {
      const reply = await replying;
      expect([200, 400]).toContain(reply.status);
      expect((await reply.json())?.message ?? "").not.toMatch(ENGINE_ERROR);
    }
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...paths), body, (path, [nodes, rest]) =>
        expectClear(red.call(`loopwire/${path}`, path.startsWith("models") ? rest : { nodes, ...rest })),
      ),
    );
    const deep = `{"nodes":${"[".repeat(50_000)}${"]".repeat(50_000)}}`;
    const headers = { "content-type": "application/json" };
    await expectClear(fetch(`${red.url}loopwire/check`, { method: "POST", headers, body: deep }));
    for (const query of ["count=1e999", "count=-1", "trace[toString]=1"])
      await expectClear(red.call(`loopwire/models/tab?${query}`));
  });

  it("answers no route without the right permission", async () => {
    // The bcrypt hash of "password".
    const password = "$2a$08$zZWtXTja0fB1pzD4sHCMyOCMYz2Z6dNbM6tl8sJogENOMcxWV9DN.";
    const users = Object.entries({ admin: "*", reader: "read", stranger: "flows.read" }).map(
      ([username, permissions]) => ({ username, password, permissions }),
    );
    const locked = await startNodeRed(
      lane,
      { httpAdminRoot: "/admin", adminAuth: { type: "credentials", users } },
      { "flows.json": JSON.stringify(ramp(ENDLESS)) },
    );
    onTestFinished(() => locked.stop());
    const routes = [
      ["blocks"],
      ["models/tab"],
      ["models/tab/signals"],
      ["models/tab/analysis", {}],
      ["blocks/none/ports", {}],
      ["check", { nodes: [] }],
      ["models/tab/pause", {}],
      ["models/tab/parameters", {}],
    ];
    async function statusesFor(user?) {
      const login = user && {
        client_id: "node-red-admin",
        grant_type: "password",
        scope: user.permissions,
        username: user.username,
        password: "password",
      };
      const headers = login
        ? { authorization: `Bearer ${(await (await locked.call("auth/token", login)).json()).access_token}` }
        : {};
      return Promise.all(
        routes.map(async ([path, body]) => (await locked.call(`loopwire/${path}`, body, headers)).status),
      );
    }
    expect(await statusesFor()).toEqual(Array(8).fill(401));
    expect(await statusesFor(users[2])).toEqual(Array(8).fill(401));
    expect(await statusesFor(users[1])).toEqual([200, 200, 200, 200, 400, 401, 401, 401]);
    expect(await statusesFor(users[0])).toEqual([200, 200, 200, 200, 400, 200, 200, 200]);
  });
});
