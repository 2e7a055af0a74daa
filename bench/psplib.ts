// Scheduling without interruptions, on the public instances in the folder that PSPLIB names.
import { solve } from "@loopwire/schedule";
import { lastValueFrom } from "rxjs";
import { plainScheme } from "./plain-scheme.ts";
import { distanceOf, instancesOf, SETS } from "./psplib-sets.ts";

/** For 5,000 schedules, in s. */
const TIME_LIMIT = 0.5;

const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

export async function benchPsplib(): Promise<boolean> {
  const folder = process.env.PSPLIB;
  if (!folder) {
    console.log("psplib: left out. Set PSPLIB to the folder of its instances.");
    return true;
  }
  let isMet = true;
  for (const schedules of [5000, 50_000]) {
    for (const set of SETS) {
      const { name, limit } = set;
      const [distances, seconds, ratios, proofs]: [number[], number[], number[], number[]] = [[], [], [], []];
      for (const instance of instancesOf(folder, set)) {
        const { problem } = instance;
        const began = performance.now();
        const found = await lastValueFrom(solve(problem, { schedules }));
        const [took, { optimal }] = [performance.now() - began, found];
        distances.push(distanceOf(instance, found));
        seconds.push(took / 1000);
        proofs.push(Number(optimal));
        if (!optimal) ratios.push(took / (schedules * millisecondsOf(plainScheme(problem))));
      }
      const [distance, longest] = [mean(distances), Math.max(...seconds)];
      console.log(
        `${name}, ${schedules} schedules: ${distance.toFixed(3)} above the best known${schedules === 5000 ? ` (limit ${limit})` : ""}, ` +
          `${(100 * mean(proofs)).toFixed(0)}% proved, at most ${longest.toFixed(2)} s` +
          (ratios.length > 0 ? `, ${mean(ratios).toFixed(2)} of the plain scheme's time for as many` : ""),
      );
      isMet &&= schedules > 5000 || (distance <= limit && longest < TIME_LIMIT);
    }
  }
  return isMet;
}

function millisecondsOf(pass: () => number, count = 300): number {
  const began = performance.now();
  for (let k = 0; k < count; k++) pass();
  return (performance.now() - began) / count;
}
