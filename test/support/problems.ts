import { readFileSync } from "node:fs";
import { readProblem } from "@loopwire/schedule";

const textOf = (file) => readFileSync(`test/data/teams/${file}`, "utf8");
export const readTeams = (name) => readProblem(textOf(`${name}.csv`));
/** Each problem's name, and its makespan with interruptions. */
export const teamOptima = textOf("optimum.txt")
  .trim()
  .split("\n")
  .map((line) => line.trim().split(","));

const DURATIONS = [
  (random) => Math.floor(10 * random()),
  (random) => Math.ceil(30 * random()) / 10,
  (random) => 1e12 * random(),
  (random) => 1e-12 * random(),
  (random) => 10 ** (18 * random() - 9),
];

export function randomProblem(seed, { links = 0, releases = 0, deadlines = 0, count = 2 + (seed % 9) } = {}) {
  let state = 7919 * seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const duration = () => DURATIONS[seed % DURATIONS.length](random);
  const unit = seed % 2 ? 1 : 0.1;
  const kinds = ["a", "b", "c", "d"]
    .slice(Math.floor(4 * random()))
    .map((kind) => [kind, 2 + Math.floor(6 * random())]);
  return {
    resources: Object.fromEntries(kinds.map(([kind, amount]) => [kind, amount * unit])),
    jobs: Array.from({ length: count }, (_, j) => ({
      name: `${j}`,
      duration: duration(),
      needs: Object.fromEntries(
        kinds.map(([kind, amount]) => [kind, Math.floor(random() * 0.8 * (amount + 1)) * unit]),
      ),
      after: Array.from({ length: j }, (_, i) => `${i}`).filter(() => random() < links),
      ...(random() < releases && { earliest: duration() }),
      ...(random() < deadlines && { deadline: 3 * duration() }),
    })),
  };
}

export const seeds = (count) => Array.from({ length: count }, (_, k) => k + 1);
export const person = (name, duration, rest = {}) => ({ name, duration, needs: { staff: 1 }, ...rest });
