import fc from "fast-check";
import { expect, it } from "vitest";
import { calendar } from "./calendar.ts";

// 2027-01-11 is a Monday.
const office = { start: "2027-01-11", hours: "9-12,13-17" };

it.each([
  [office, 0, "2027-01-11 09:00", "2027-01-11 09:00"],
  [office, 3, "2027-01-11 12:00", "2027-01-11 13:00"],
  [office, 7 + 1e-9, "2027-01-11 17:00", "2027-01-12 09:00"],
  [office, 35, "2027-01-15 17:00", "2027-01-18 09:00"],
  [{ start: "2027-01-09 14:00" }, 0, "2027-01-11 09:00", "2027-01-11 09:00"],
  [{ start: "2027-01-15T18:00" }, 0, "2027-01-18 09:00", "2027-01-18 09:00"],
  [{ start: "2027-01-11 14:30" }, 2.5, "2027-01-11 17:00", "2027-01-12 09:00"],
  [{ start: "2027-01-14", days: "Sun-Thu" }, 8, "2027-01-14 17:00", "2027-01-17 09:00"],
  [{ start: "2028-02-28", hours: "0-24", days: "mon-sun" }, 48, "2028-02-29 24:00", "2028-03-01 00:00"],
  [office, 1e300, "after 9999", "after 9999"],
])("in %j, after %d h, work ends at %s and starts at %s", (options, time, end, start) => {
  const { dateOf } = calendar(options);
  expect([dateOf(time, "end"), dateOf(time, "start")]).toEqual([end, start]);
});

it("agrees with a walk through the year, half an hour at a time", () => {
  const { dateOf, timeOf } = calendar({ start: "2027-01-01", hours: "13-17:30, 1-4", days: "sat-mon,wed" });
  const working = Array.from({ length: 48 * 365 }, (_, i) => new Date(Date.UTC(2027, 0, 1, 0, 30 * i))).filter((at) => {
    const hour = at.getUTCHours() + at.getUTCMinutes() / 60;
    return [6, 0, 1, 3].includes(at.getUTCDay()) && ((hour >= 1 && hour < 4) || (hour >= 13 && hour < 17.5));
  });
  fc.assert(
    fc.property(fc.nat(working.length - 1), (i) => {
      expect(dateOf(i / 2, "start")).toBe(working[i].toISOString().slice(0, 16).replace("T", " "));
      expect(timeOf(working[i].toISOString().slice(0, 19), "start")).toBe(i / 2);
    }),
  );
});

it.each([
  [{ start: "2027-02-30" }, "start must be a real date"],
  [{ start: "11/01/2027" }, "start must be a real date"],
  [{ start: "2027-01-11T09:00Z" }, "start must be a real date"],
  [{ hours: "9-5" }, "Use the 24-hour clock"],
  [{ hours: "9-25" }, "hours must be ranges"],
  [{ hours: "9-13,12-17" }, "overlap"],
  [{ days: "" }, "days must be names"],
  [{ days: "mon-fry" }, "days must be names"],
])("refuses %j", (options, message) => expect(() => calendar({ ...office, ...options })).toThrow(message));
