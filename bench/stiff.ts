// Two stiff problems beside SUNDIALS CVODE, at equal error.
import { readFileSync } from "node:fs";
import { equations, simulate } from "@loopwire/core";
import { lastValueFrom } from "rxjs";
import { compare, type Timing } from "./measure.ts";
import { built } from "./programs.ts";

/** The first state at the stop time, from SciPy's Radau at 1e-12. */
const PROBLEMS = [
  { name: "van-der-pol", stop: 3000, exact: -1.51060693676 },
  { name: "robertson", stop: 1e5, exact: 0.01786592114216765 },
];

/** Relative to the answer. */
const ERRORS = [1e-5, 1e-8];
const REPEATS = 30;

/** With atol a thousandth of rtol. */
type Solve = (rtol: number, repeats: number) => Promise<Timing>;

/** The loosest tolerance, in steps of √10, from which on the error is within the goal. */
async function toleranceFor(solve: Solve, exact: number, error: number): Promise<number> {
  let rtol = 1e-13;
  while (rtol < 1e-2 && Math.abs((await solve(rtol * Math.sqrt(10), 1)).answer / exact - 1) <= error)
    rtol *= Math.sqrt(10);
  return rtol;
}

export async function benchStiff(): Promise<boolean> {
  const inC = built("bench/stiff-baseline.c", "gcc libsundials-dev", "-lsundials_cvode");
  const verdicts: boolean[] = [];
  for (const { name, stop, exact } of PROBLEMS) {
    const model = equations({ text: readFileSync(`test/data/cases/${name}.eq`, "utf8"), logStates: true });
    const ours: Solve = async (rtol, repeats) => {
      const start = performance.now();
      const runs = Array.from({ length: repeats }, () =>
        lastValueFrom(simulate(model, { stop, every: stop, rtol, atol: rtol / 1000 })),
      );
      const [answer = NaN] = Object.values((await Promise.all(runs))[0]!.value);
      return { seconds: (performance.now() - start) / 1000 / repeats, answer };
    };
    const theirs: Solve = async (rtol, repeats) => {
      const [seconds = NaN, answer = NaN] = inC(name, `${rtol}`, `${rtol / 1000}`, `${repeats}`);
      return { seconds, answer };
    };
    for (const error of ERRORS) {
      const [our, their] = [await toleranceFor(ours, exact, error), await toleranceFor(theirs, exact, error)];
      verdicts.push(
        await compare(
          `${name} to ${error.toExponential()}, auto at rtol ${our.toExponential(0)} against CVODE at ${their.toExponential(0)}`,
          {
            ours: () => ours(our, REPEATS),
            baseline: () => theirs(their, REPEATS),
            limit: 2,
            tolerance: 2 * error * Math.abs(exact),
          },
        ),
      );
    }
  }
  return !verdicts.includes(false);
}
