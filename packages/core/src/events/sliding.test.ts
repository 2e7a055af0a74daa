import { expectCurve } from "@test/drive-block";
import { expectNear, lastRow, model, rows, stepsOf } from "@test/run";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const { cos, exp, max, sin } = Math;

describe.each(["auto", "dop853", "radau", "rk4"])("with %s, a run slides", (solver) => {
  const end = (text, stop = 10) => lastRow(model(text), { stop, solver });

  it("with the equivalent control, and leaves when that passes its limit", async () => {
    const found = await rows(model("state s = 0\nder(s) = 0.5 * t - u\noutput u = sign(s)"), {
      stop: 4,
      every: 0.25,
      solver,
    });
    expectCurve(found, "u", (t) => Math.min(t / 2, 1), 1e-14);
    expectCurve(found, "s", (t) => max(0, t - 2) ** 2 / 4, 1e-12);
  });

  it.each([
    ["-sign(2 * s)", -1, 1],
    ["s > 0 ? -1 : 2", -1, 2],
    ["s <= 0 ? 3 : -1", -1, 3],
    ["-clamp(5 * sign(s), -1, 2)", -2, 1],
    ["-2 * s / abs(s)", -2, 2],
    ["-sign(s)^3 - sign(s) * sign(s) / 4", -1.25, 0.75],
    ["0.5 - 2 * floor(s + 1) + 0.5", -1, 1],
  ])("however the switch is written: %s", async (control) => {
    const { s, u } = await end(`state s = 0.9\nder(s) = u + 0.5 * sin(t)\noutput u = ${control}`);
    expectNear([s, u], [0, -0.5 * sin(10)], 1e-12);
  });

  it("and gives a comparison its share of the time", async () => {
    const { on } = await end("state s = 0\nder(s) = s > 0 ? -3 : 1\nstate on = 0\nder(on) = s > 0");
    expectNear(on, 2.5, 1e-12);
  });

  it("on a curved surface, and on one that moves", async () => {
    const { x, y } = await end(
      "state x = 2\nstate y = 0\ns = sign(x^2 + y^2 - 1)\nder(x) = -y - x * s\nder(y) = x - y * s",
    );
    expectNear([x, y], [cos(10), sin(10)], 1e-8);
    expectNear((await end("state x = 3\nder(x) = 2 * sign(sin(t) - x)")).x, sin(10), 1e-14);
  });

  it("with the dynamics of the surface, whatever the disturbance", async () => {
    const { x } = await end(
      "state x = 1\nstate v = -2\nder(x) = v\nder(v) = sin(3 * t) - (6 + x^2) * sign(v + 2 * x)",
      2,
    );
    expectNear(x, exp(-4), 1e-9);
  });

  it("on two coupled surfaces at once, and leaves one of them", async () => {
    const text =
      "state a = 1\nstate b = -2\noutput p = sign(a)\noutput q = sign(b)\nder(a) = 0.3 * q - p + 0.1 * t\nder(b) = -q - 0.4 * p";
    expectNear(Object.values(await end(text)), [10, 1 / 1.12, -0.4 / 1.12, 0, 0], 1e-12);
    expectNear(Object.values(await end(text, 13.2)), [13.2, 1, -0.4, 0.2, 0], 1e-10);
  });

  it("until a jump knocks it off, and then again", async () => {
    const text = "sample 2\nstate r = 0\nnext(r) = r + 1\nstate x = 0\nder(x) = sign(r - x) + 0.5";
    const found = await rows(model(text), { stop: 5, every: 0.5, solver });
    expectNear(
      found.map(({ x }) => x),
      [0, 0, 0, 0, 0, 0.75, 1, 1, 1, 1.75, 2],
      1e-12,
    );
  });

  it("to second order, under super-twisting and twisting", async () => {
    const { s, z } = await end(
      "state s = 1\nstate z = 0\nder(s) = z - 3 * sqrt(abs(s)) * sign(s) + sin(t)\nder(z) = -2 * sign(s)",
    );
    expectNear([s, z], [0, -sin(10)], 1e-12);
    const { x, v } = await end(
      "state x = 1\nstate v = 0\nder(x) = v\nder(v) = 0.5 * sin(t) - 3 * sign(x) - 1.5 * sign(v)",
    );
    expectNear([x, v], [0, 0], 1e-9);
  });

  it("as a spring with dry friction comes to rest", async () => {
    // Each half swing loses twice the friction: 10.5, −8.5, 6.5, −4.5, 2.5, −0.5.
    const { x, v } = await end("state x = 10.5\nstate v = 0\nder(x) = v\nder(v) = -x - sign(v)", 30);
    expectNear([x, v], [-0.5, 0], 2e-7);
  });

  it("or sticks by a rule of its own for v == 0", async () => {
    const text =
      "state v = 1\nforce = 0.2 * t\nder(v) = v == 0 ? (abs(force) <= 2 ? 0 : force - sign(force)) : force - sign(v)";
    expectNear((await end(text, 11)).v, 1.1, 1e-12);
  });

  it("as a clutch locks, and then passes the torque that both need", async () => {
    const { a, b, grip } = await end(
      "state a = 9\nstate b = 0\noutput grip = 4 * sign(a - b)\nder(a) = 3 - grip\nder(b) = grip / 2",
    );
    expectNear([a, b, grip], [13, 13, 2], 1e-12);
  });
});

it("sliding takes no more steps than a smooth model", () => {
  expect(stepsOf(model("state s = 1\nder(s) = 0.5 * sin(t) - sign(s)"), { stop: 20 }).length).toBeLessThan(120);
});

it("a surface that repels is not held, and one that is crossed is not either", async () => {
  expectNear((await lastRow(model("state s = 1e-9\nder(s) = sign(s)"))).s, 10 + 1e-9, 1e-14);
  expectNear((await lastRow(model("state s = 1\nder(s) = -2 - sign(s)"))).s, 1 / 3 - 10, 1e-14);
});

it("any forced pair of relays agrees with a very fine chatter", async () => {
  const between = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);
  const property = fc.asyncProperty(
    between(-0.6, 0.6),
    between(-0.6, 0.6),
    between(0, 2),
    between(0, 2),
    between(-1, 1),
    async (p, q, f, g, first) => {
      const rates = `der(a) = -sign(a) + ${p} * sign(b) + ${f} * sin(2 * t)\nder(b) = -sign(b) + ${q} * sign(a) + ${g} * cos(t) - a`;
      const found = await lastRow(model(`state a = ${first}\nstate b = 0.5\n${rates}`), { stop: 5 });
      let [a, b] = [first, 0.5];
      for (let k = 0, h = 2e-5; k < 250_000; k++) {
        const [sa, sb] = [Math.sign(a), Math.sign(b)];
        b += h * (-sb + q * sa + g * cos(k * h) - a);
        a += h * (-sa + p * sb + f * sin(2 * k * h));
      }
      expectNear([found.a, found.b], [a, b], 3e-4);
    },
  );
  await fc.assert(property, { numRuns: 25 });
});

it.each([
  ["Filippov's spiral", "der(x) = 2 * sign(v) - sign(x)\nder(v) = -2 * sign(x) - sign(v)"],
  ["the time-optimal law", "der(x) = v\nder(v) = -sign(x + v * abs(v) / 2)"],
  ["Fuller's law", "der(x) = v\nder(v) = -sign(x + 0.4446 * v * abs(v))"],
  ["terminal sliding", "der(x) = v\nder(v) = -2 * sign(x + v * abs(v))"],
  ["a cube root", "der(x) = -cbrt(x)\nder(v) = 0"],
])("%s comes to rest in a finite time, and in few steps", (_, rates) => {
  const steps = stepsOf(model(`state x = 1\nstate v = 0\n${rates}`), { stop: 5 });
  expect([steps.at(-1), steps.length < 400]).toEqual([{ t: 5, x: 0, v: 0 }, true]);
});

it.each(["0", "mu"])("a friction of %s holds nothing", async (mu) => {
  const rates = `der(a) = t - sign(a - b) - 0.5 * sign(a)\nder(b) = sign(a - b) - ${mu} * sign(b)`;
  const { a, b } = await lastRow(model(`param mu = 0\nstate a = 0\nstate b = 0\n${rates}`), { stop: 2 });
  expectNear([a, b], [9 / 16, 9 / 16], 1e-9);
});

it("three bodies with more contacts than they need stay stuck through steps of the load", async () => {
  const text = `state a = 0\nstate b = 0\nstate c = 0
    der(a) = (t > 1 ? -0.5 : 0.5) + sign(c - a)
    der(b) = 1 - 1.75 * sign(b) - 0.75 * sign(b - c)
    der(c) = (t > 2 ? -0.35 : t > 1 ? 1.15 : 2) + 0.75 * sign(b - c) - 1.5 * sign(c) - sign(c - a)`;
  expectNear(Object.values(await lastRow(model(text), { stop: 3 })), [3, 0, 0, 0], 1e-9);
});
