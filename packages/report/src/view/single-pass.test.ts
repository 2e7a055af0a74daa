import { expect, it } from "vitest";
import type { Pixel } from "./floor.ts";
import { singlePass } from "./single-pass.ts";

function figureOfEight(laps: number, rowsPerLap: number): Pixel[] {
  return Array.from({ length: Math.floor(laps * rowsPerLap) + 1 }, (_, row) => {
    const angle = (2 * Math.PI * row) / rowsPerLap + 1;
    return [300 + 200 * Math.sin(angle), 200 + 100 * Math.sin(2 * angle)];
  });
}

function drawnLength(path: string): number {
  let [length, left, top] = [0, 0, 0];
  for (const [, command, x, y] of path.matchAll(/([ML])([\d.]+),([\d.]+)/g)) {
    if (command === "L") length += Math.hypot(Number(x) - left, Number(y) - top);
    [left, top] = [Number(x), Number(y)];
  }
  return length;
}

it("draws a path that only crosses itself unbroken", () => {
  const places = figureOfEight(0.9, 2000);
  expect(singlePass(places)).toBe(`M${places.join("L")}`);
});

it.each([200.3, 2000.3])("draws three laps of %d rows as one", (rowsPerLap) => {
  const lap = drawnLength(`M${figureOfEight(1, 5000).join("L")}`);
  expect(drawnLength(singlePass(figureOfEight(3, rowsPerLap))) / lap).toBeCloseTo(1, 1);
});
