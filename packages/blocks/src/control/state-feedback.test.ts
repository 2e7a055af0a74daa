import { diagram, equations } from "@loopwire/core";
import { eachSecond, expectCurve, once, outputsOf, refusalOf } from "@test/drive-block";
import { expectNear, rows } from "@test/run";
import { describe, expect, it } from "vitest";
import * as blocks from "../library.ts";

const { disturbanceObserver, lqrController, luenbergerObserver, modelReferenceAdaptation, stateSpace } = blocks;
const { cos, exp, sin, sqrt } = Math;
const CART = { A: "0, 1; 0, 0", B: "0; 1" };

describe("an LQR controller", () => {
  it("gives a double integrator the gains 1 and √3", async () => {
    expectNear(await once(lqrController(CART), { state: [2, 5], reference: [3, 1] }), 1 - 4 * sqrt(3), 1e-9);
  });

  it("gives a discrete integrator the inverse of the golden ratio", async () => {
    const block = lqrController({ A: "1", B: "1", model: "discrete", sampleTime: 1 });
    expectNear(await once(block, { state: -1 }), (sqrt(5) - 1) / 2, 1e-9);
  });

  // The first column of K, from SciPy's solve_continuous_are, and from cont2discrete with solve_discrete_are.
  it.each([
    [0, [1.4848545180029116, 0.6338869124578634]],
    [0.1, [1.373084721420418, 0.6085385450389968]],
  ])("agrees with SciPy on two inputs, with a period of %s", async (sampleTime, gains) => {
    const plant = { A: "0, 1, 0; 0, 0, 1; 2, -1, -3", B: "0, 0; 1, 0; 0.5, 2" };
    const block = lqrController({ ...plant, Q: "3, 1, 2", R: "2, 0.5; 0.5, 1", sampleTime });
    expectNear(await once(block, { state: [-1, 0, 0] }), gains, 1e-9);
  });

  it("closes a loop round a vector state, whose width it does not know at first", async () => {
    const loop = diagram({}, (_, add) => {
      const plant = add("plant", stateSpace({ ...CART, C: "1, 0; 0, 1", initial: [1, 0] }));
      plant.u(add("control", lqrController(CART), { state: plant.y }));
      return { x: plant.y };
    });
    const exact = (t) => exp((-sqrt(3) * t) / 2) * (cos(t / 2) + sqrt(3) * sin(t / 2));
    expectCurve(await rows(loop, { stop: 4, every: 0.5 }), "x[0]", exact, 1e-6);
  });
});

describe("a Luenberger observer", () => {
  // The cart starts at 1 with a speed of 2 and is pushed with 3. The estimate starts at 0.
  const position = (t) => 1 + 2 * t + 1.5 * t * t;
  const feeds = { measurement: "1 + 2*t + 1.5*t^2 + 4 * 3", u: 3 };
  const plant = { ...CART, C: "1, 0", D: "4" };

  it.each([
    [{ L: "7; 10" }, (t) => exp(-5 * t)],
    [{ poles: [-2, -2] }, (t) => exp(-2 * t)],
    [{ polePairs: [-3, 4] }, (t) => exp(-3 * t) * (cos(4 * t) - sin(4 * t) / 4)],
    [{ poles: [-1, -3] }, (t) => (exp(-t) + exp(-3 * t)) / 2],
  ])("has the error that %j asks for", async (design, error) => {
    const found = await outputsOf(luenbergerObserver({ ...plant, ...design }), feeds, { stop: 2, every: 0.25 });
    expectCurve(found, "innovation", error, 1e-6);
    expectCurve(found, "estimate[0]", (t) => position(t) - error(t), 1e-6);
  });

  it("moves its poles to exp(s T) when it is sampled", async () => {
    const block = luenbergerObserver({ ...plant, polePairs: [-1, 2], sampleTime: 0.25 });
    const e = (await outputsOf(block, feeds, { stop: 2, every: 0.25 })).map(({ innovation }) => innovation);
    const recurrence = e.slice(2).map((_, k) => 2 * exp(-0.25) * cos(0.5) * e[k + 1] - exp(-0.5) * e[k]);
    expectNear(e, [1, e[1], ...recurrence], 1e-10);
  });

  it("holds the innovation of a continuous gain for a period", async () => {
    const answers = await eachSecond(luenbergerObserver({ A: "-2", L: "3", sampleTime: 1 }), [1, 1]);
    expectNear(answers[1].estimate, 1.5 * (1 - exp(-2)), 1e-12);
  });

  it("is exact after as many samples as states, with its poles at z = 0", async () => {
    const block = luenbergerObserver({ A: "1, 1; 0, 1", C: "1, 0", model: "discrete", poles: [0, 0], sampleTime: 1 });
    expectNear((await eachSecond(block, [5, 8, 11]))[2].estimate, [11, 3], 1e-12);
  });
});

describe("a disturbance observer", () => {
  // The disturbance is a step through one lag of 1/5 s, and the filter adds one more for each order.
  const first = (t) => 1 - exp(-5 * t) * (1 + 5 * t);
  const second = (t) => first(t) - 12.5 * t * t * exp(-5 * t);

  it.each([
    [{ numerator: 2, denominator: [3, 1] }, first],
    [{ numerator: [0, 4], denominator: [2, 1, 0] }, second],
    [{ numerator: [1, 2, 3, 4], denominator: [1, 5, 10, 10, 5, 1] }, second],
    [{ numerator: [-1, -2], denominator: [1, 3] }, first],
  ])("sees the disturbance through its filter alone, in a loop round %j", async (model, exact) => {
    const loop = diagram({}, (_, add) => {
      const observer = add("observer", disturbanceObserver({ ...model, bandwidth: 5 }));
      const plant = add("plant", blocks.transferFunction(model));
      // A plant with feedthrough would make an algebraic loop, so its command is left as it is.
      const isStrict = [model.numerator].flat().filter(Boolean).length < model.denominator.length;
      const command = add("command", blocks.sine({ frequency: 0.5 }));
      const u = isStrict ? command.minus(observer) : command;
      plant.u(u.plus("3 * (1 - exp(-5 * t))"));
      observer.u(u);
      observer.measurement(plant);
      return { d: observer };
    });
    expectCurve(await rows(loop, { stop: 2, every: 0.25 }), "d", (t) => 3 * exact(t), 1e-5);
  });

  it("starts with no kick on a plant at rest away from 0", async () => {
    const block = disturbanceObserver({ numerator: [1, 2], denominator: [1, 3, 3, 8] });
    const found = await outputsOf(block, { measurement: 5, u: 20 }, { stop: 1, every: 0.05 });
    expectCurve(found, "disturbance", () => 0, 1e-6);
  });
});

describe("model-reference adaptation", () => {
  const adapt = (settings, plant, feeds, stop) =>
    rows(
      diagram({}, (_, add) => {
        const it = add("it", modelReferenceAdaptation(settings), feeds);
        const x = add("plant", stateSpace(plant), { u: it.u }).y;
        it.state(x);
        return { error: x.minus(it.model), K: it.gains };
      }),
      { stop, every: stop / 20 },
    );

  it.each([
    ["same", 3],
    ["opposite", -3],
  ])("learns the matching gains of an unstable plant whose input acts the %s way", async (direction, b) => {
    const settings = { A: "-4", B: "4", Q: "4", direction };
    const last = (await adapt(settings, { A: "1", B: `${b}` }, { reference: "3 * sin(3*t)" }, 60)).at(-1);
    expectNear([last["K[0]"], last["K[1]"], last.error], [-5 / b, 4 / b, 0], 1e-4);
  });

  it("lowers its Lyapunov function by just the integral of the weighted error", async () => {
    // Aᵀ P + P A = −2 I gives P = [3, 1; 1, 2]. The plant's input is twice as strong, and [−1, −1, 0.5] would match it.
    const [gain, ideal] = [2, [-1, -1, 0.5]];
    const plant = equations({
      text: `input u \n input model \n state x = [1, 0] \n state loss = 0
        der(x) = [x[1], x[0] + x[1] + 2 * u] \n e = x - model \n der(loss) = 2 * (e[0]^2 + e[1]^2)
        output y = x \n output V = 3 * e[0]^2 + 2 * e[0] * e[1] + 2 * e[1]^2 + loss`,
    });
    const loop = diagram({}, (_, add) => {
      const it = add("it", modelReferenceAdaptation({ A: "0, 1; -1, -1", B: "0; 1", gain }), { reference: "sin(t)" });
      const { y, V } = add("plant", plant, { u: it.u, model: it.model });
      it.state(y);
      return { V, K: it.gains };
    });
    const misfit = (row) => ideal.reduce((sum, k, i) => sum + (row[`K[${i}]`] - k) ** 2, 0);
    const found = await rows(loop, { stop: 5, every: 0.5 });
    const totals = found.map((row) => row.V + (2 / gain) * misfit(row));
    expectNear(totals, Array(11).fill(2.25), 1e-5);
    expect(misfit(found.at(-1))).toBeLessThan(2);
  });

  it("keeps its gains while frozen, and leaks them when there is no error", async () => {
    const block = modelReferenceAdaptation({ gain: 2, leakage: 0.5, initial: "3, 4" });
    const found = await outputsOf(block, { reference: 0, state: 0 }, { stop: 1, every: 0.5 });
    expectCurve(found, "gains[1]", (t) => 4 * exp(-t), 1e-6);
    const frozen = await outputsOf(block, { reference: 1, state: 2, freeze: 1 }, { stop: 1, every: 0.5 });
    expectCurve(frozen, "u", () => 10, 0);
  });
});

const [X, Y] = [{ state: [0, 0] }, { measurement: 0, u: 0 }];
const SEEN = { ...CART, C: "1, 0" };

it.each([
  ["lqrController", { ...CART, R: "0" }, X, /setting "R": must be positive definite/],
  ["lqrController", { ...CART, Q: "1, 2; 2, 1" }, X, /setting "Q": must be positive semidefinite/],
  ["lqrController", { ...CART, Q: "1, 1; 0, 1" }, X, /setting "Q": must be symmetric/],
  ["lqrController", { ...CART, Q: "1, 2, 3" }, X, /"Q" must be 2 by 2, a diagonal of 2 or one number, but is 1 by 3/],
  ["lqrController", { A: "1, 0; 0, 2", B: "1; 0" }, X, /cannot move an unstable mode/],
  ["lqrController", { ...CART, B: "1" }, X, /setting "B": must be 2 by 1/],
  ["lqrController", { A: "t" }, { state: 0 }, /setting "A": .*must not change during a run/],
  ["lqrController", CART, { state: 0 }, /"state" needs 2 elements, one for each row of A, but has 1/],
  ["lqrController", { ...CART, model: "discrete" }, X, /setting "sampleTime": must be above 0/],
  ["luenbergerObserver", { ...SEEN, poles: -1 }, Y, /setting "poles": .*2 states/],
  ["luenbergerObserver", { ...SEEN, poles: [2, -3] }, Y, /setting "poles": .*real part below 0/],
  ["luenbergerObserver", { model: "discrete", sampleTime: 1, poles: -2 }, Y, /setting "poles": .*unit circle/],
  ["luenbergerObserver", { ...SEEN, polePairs: -1 }, Y, /setting "polePairs": needs two numbers/],
  ["luenbergerObserver", { ...SEEN, C: "0, 1", poles: [-1, -2] }, Y, /setting "C": the outputs do not show/],
  ["luenbergerObserver", SEEN, Y, /setting "L": must be 2 by 1/],
  ["disturbanceObserver", { numerator: [1, -1] }, Y, /"numerator" has a zero whose real part is 0 or more/],
  ["disturbanceObserver", { numerator: [1, 1, 1, 2], denominator: [1, 1, 1, 1] }, Y, /"numerator" has a zero/],
  ["disturbanceObserver", { numerator: [1, 0] }, Y, /"numerator" has a zero/],
  ["disturbanceObserver", { numerator: [1, 1, 1] }, Y, /setting "numerator": its degree/],
  ["disturbanceObserver", { numerator: 0 }, Y, /setting "numerator": must not be 0/],
  ["modelReferenceAdaptation", { A: "1" }, { state: 0, reference: 0 }, /setting "A": the model must be stable/],
  ["modelReferenceAdaptation", { initial: "1" }, { state: 0, reference: 0 }, /setting "initial": must be 1 by 2/],
])("%s refuses %j", async (name, settings, feeds, reason) => {
  const message = await refusalOf(blocks[name](settings), feeds);
  expect(message).toMatch(/^"it"/);
  expect(message).toMatch(reason);
});
