import type { Effort } from "../effort.ts";
import type { Packing } from "./packing.ts";

const STEPS = 60;

/**
 * Prices λ ≥ 0 that fold the resources into one, and each job's weight λ·share in it. Any will do for a bound; these
 * come from subgradient steps on the knapsack's Lagrangian, Σ λ + Σ max(0, value − weight).
 */
export function resourcePrices(
  { jobs, demands, levels, durations }: Packing,
  values: Float64Array,
  effort: Effort,
): { prices: Float64Array; weights: Float64Array } {
  const valued = jobs.filter((j) => values[j]! > 0);
  const prices = new Float64Array(levels.length).fill(1 / levels.length);
  const slope = new Float64Array(levels.length);
  const weightOf = (j: number): number => {
    let weight = 0;
    for (const { resource, share } of demands[j]!) weight += prices[resource]! * share;
    return weight;
  };
  const best = prices.slice();
  let lowest = Infinity;
  for (let step = 0, stride = 0.25; step < STEPS && levels.length > 0; step++, stride *= 0.92) {
    let bound = prices.reduce((sum, price) => sum + price, 0);
    slope.fill(-1);
    for (const j of valued) {
      const profit = values[j]! - weightOf(j);
      effort.spent += 2 + demands[j]!.length;
      if (profit <= 0) continue;
      bound += profit;
      for (const { resource, share } of demands[j]!) slope[resource]! += share;
    }
    if (bound < lowest) {
      lowest = bound;
      best.set(prices);
    }
    const norm = Math.sqrt(slope.reduce((sum, s, r) => (s > 0 || prices[r]! > 0 ? sum + s * s : sum), 1e-12));
    prices.forEach((price, r) => (prices[r] = Math.max(0, price + (stride * slope[r]!) / norm)));
  }
  prices.set(best);
  const weights = new Float64Array(durations.length);
  for (const j of jobs) weights[j] = weightOf(j);
  return { prices, weights };
}
