import { expect, it } from "vitest";
import { sharedOut } from "./search.ts";

it("shares a time between the search and the advice, and sets none where none was asked for", () => {
  expect(sharedOut({ time: 6, seed: 2 })).toEqual([
    { time: expect.closeTo(4), seed: 2 },
    { time: expect.closeTo(2), seed: 2 },
  ]);
  expect(sharedOut({ schedules: 9 })).toEqual([{ schedules: 9 }, { schedules: 9 }]);
});
