// Compiled against the built package by types.test.ts. Each marked line must fail, and no other.
import {
  clock,
  constant,
  dcMotor,
  defineBlock,
  demux,
  diagram,
  equations,
  expression,
  gain,
  integrator,
} from "loopwire";
import { mux, pick, pid, positive, scope, sign, sine, sum, swap, tune, type Value, withSolver } from "loopwire";
import { extendedKalmanFilter, spectrum } from "loopwire";
import { readFlow } from "loopwire/flow";
import { robotDrive } from "loopwire/robot";
import { map, of } from "rxjs";

const ticks = clock({ step: 1e-3 });
const at = <T>(value: T) => of({ t: 0, value });

ticks.pipe(
  sine(),
  gain({ k: "2*t" }),
  dcMotor({ R: 2 }),
  pick("speed"),
  integrator(),
  map(({ value }): Value => value),
);
at({ voltage: 1, load: 2 }).pipe(
  dcMotor(),
  map(({ value }) => value.torque),
);
at([1, 2]).pipe(robotDrive(), pick("angle"), demux(), pick("y2"));
at(1).pipe(readFlow([]).diagram);

// @ts-expect-error no such setting
gain({ K: 2 });
// @ts-expect-error no settings at all
sign({ k: 2 });
// @ts-expect-error not one of the choices
integrator({ resetOn: "falling" });
// @ts-expect-error no such output
at(1).pipe(dcMotor(), pick("sped"));
// @ts-expect-error a required input is missing
at({ load: 1 }).pipe(dcMotor());
// @ts-expect-error an optional input is misspelt
at({ voltage: 1, lod: 1 }).pipe(dcMotor());
// @ts-expect-error several outputs do not go into one input
at(1).pipe(dcMotor(), gain());
// @ts-expect-error two inputs need their names
at(1).pipe(sum());
// @ts-expect-error a clock has no value
ticks.pipe(gain());

const lag = defineBlock({
  name: "lag",
  params: { tau: positive(1, "time constant", "s") },
  equations: `
    input u   # input decoy
    input bias = 0
    state x = 0
    der(x) = (u + bias - x) / tau
    output y = x`,
});
const spring = equations({ text: "param k = 1\ninput x\noutput force = -k * x\noutput energy = k * x^2 / 2" });
at(1).pipe(lag({ tau: 2 }), tune(spring, { k: 3 }), pick("force"));
// @ts-expect-error no such setting
lag({ tao: 2 });
// @ts-expect-error no such parameter
tune(spring, { c: 3 });
// @ts-expect-error no such parameter
equations({ text: "param k = 1", params: { c: 2 } });

const servo = diagram({ inputs: ["target"], params: { kp: 4 } }, (inputs, add) => {
  const motor = add("motor", dcMotor());
  motor.voltage(add("control", pid({ kp: "kp" }), { error: inputs.target.minus(motor.speed) }));
  add("a", sum({ signs: "+-+" }), { u1: 1, u2: "t", u3: motor.angle });
  add("b", expression({ formula: "p * q", inputs: ["p", "q"] }), { p: 1, q: add("c", lag(), { u: 1, bias: 2 }).y });
  add("d", scope({ signals: ["x", "y"] }), { u1: 1, u2: add("e", mux({ inputs: 3 }), { u3: 1 }) });
  // @ts-expect-error no such input of the diagram
  add("f", gain(), { u: inputs.targte });
  // @ts-expect-error no such input
  add("g", pid(), { eror: 1 });
  // @ts-expect-error no such input
  motor.volts(1);
  // @ts-expect-error no such output
  add("h", gain(), { u: motor.sped });
  // @ts-expect-error which of its outputs?
  add("i", gain(), { u: motor });
  // @ts-expect-error two signs make two inputs
  add("j", sum({ signs: "+-" }), { u3: 1 });
  // @ts-expect-error a source has no inputs
  add("k", constant(), { u: 1 });
  // @ts-expect-error a comment declares nothing
  add("l", lag(), { decoy: 1 });
  // @ts-expect-error not among the expression's inputs
  add("m", expression({ formula: "p", inputs: ["p"] }), { q: 1 });
  const filter = extendedKalmanFilter({ text: "input push\nstate x = 0\nder(x) = push\noutput y = x" });
  add("ekf", filter, { measurement: 1, push: 2, absent: 0 }).estimate.plus(1);
  // @ts-expect-error a filter's inputs are its own and those of its text
  add("ekf2", filter, { u: 2 });
  // @ts-expect-error one signal makes one input
  add("n", scope(), { u2: 1 });
  add("tones", spectrum({ signals: ["x", "y"], scale: "dB" }), { u1: 1, u2: 2 });
  // @ts-expect-error no such window
  spectrum({ window: "han" });
  return { speed: motor.speed, angle: motor.angle };
});

at(1).pipe(withSolver(swap(tune(servo, { kp: 2, "motor.R": 3 }), "motor", dcMotor()), { step: 1e-4 }), pick("angle"));
// @ts-expect-error no such parameter
tune(servo, { ki: 2 });
// @ts-expect-error no such output
at(1).pipe(servo, pick("torque"));
// @ts-expect-error no such input
at({ goal: 1 }).pipe(servo);
