import { expect, it } from "vitest";
import { poseAt, type Track } from "./track.ts";

const track: Track = {
  times: Float64Array.of(0, 1, 3),
  x: Float64Array.of(0, 2, 6),
  y: Float64Array.of(1, 1, -3),
  theta: Float64Array.of(2, 3, -3),
};

it("interpolates between rows, and holds beyond the ends", () => {
  expect(poseAt(track, 1.5)).toMatchObject({ x: 3, y: 0 });
  expect(poseAt(track, -1)).toEqual({ x: 0, y: 1, theta: 2 });
  expect(poseAt(track, 9)).toEqual({ x: 6, y: -3, theta: -3 });
});

it("turns the short way through a wrapped heading", () => {
  expect(poseAt(track, 2).theta).toBeCloseTo(Math.PI, 12);
});
