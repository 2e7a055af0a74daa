import { expect, it } from "vitest";
import { jsonOf } from "./json.ts";

it.each([
  [3, 1, [0, 1, 2], 3],
  [200_001, 2, [0, 2, 4], 100_001],
])("writes %d rows with a stride of %d", (rows, stride, first, length) => {
  const t = Array.from({ length: rows }, (_, i) => i);
  const json = JSON.parse(jsonOf({ t, signals: [{ measured: t, fitted: t }] } as never, undefined, true));
  expect([json.rows, json.stride, json.t.slice(0, 3), json.signals[0].fitted.length]).toEqual([
    rows,
    stride,
    first,
    length,
  ]);
});
