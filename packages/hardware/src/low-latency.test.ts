import { expect, it, vi } from "vitest";
import { checkLink } from "./check-link.ts";
import { askForLowLatency, latencyAdvice } from "./low-latency.ts";
import { probedSpec } from "./spec-of.ts";
import { parseDriveUrl } from "./url.ts";

it("asks Linux for low latency, with DTR left high, and goes on whatever the answer", async () => {
  const set = vi.fn((_, done) => done(new Error("Inappropriate ioctl for device")));
  await askForLowLatency({ set }, "win32");
  await askForLowLatency({ set }, "linux");
  expect(set.mock.calls.map(([flags]) => flags)).toEqual([{ lowLatency: true, dtr: true, rts: true }]);
  const broken = (): never => {
    throw new Error("no such call");
  };
  await expect(askForLowLatency({ set: broken }, "linux")).resolves.toBeUndefined();
});

it("says where the latency timer is set, for a slow local port only", () => {
  const advice = (address, seconds, platform) => latencyAdvice({ link: "serial", address }, seconds, platform);
  expect(advice("COM3", 0.032, "win32")).toMatch("Device Manager");
  expect(advice("/dev/ttyUSB2", 0.032, "linux")).toMatch("/sys/bus/usb-serial/devices/ttyUSB2/latency_timer");
  expect([advice("COM3", 0.006, "win32"), advice("tcp://127.0.0.1:1", 0.032, "linux")]).toEqual([undefined, undefined]);
  const report = { usual: 0.032, longest: 0.033, lost: 0, readings: [{ counts: [0] }] };
  expect(() => checkLink(report, probedSpec(parseDriveUrl("serial:COM3"), 1))).toThrow(/cannot hold 50 Hz.*FTDI/);
});
