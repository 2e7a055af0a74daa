import { choice, count, defineBlock, integer, ModelError, type SettingsOf, type Typed } from "@loopwire/core";
import { numberedNames } from "../numbered.ts";
import { recordSignals, signalPorts, signals } from "./labels.ts";
import type { MakeRecorder } from "./recorder.ts";

/** The most numbers that one block keeps: 2 MB. */
const MAX_NUMBERS = 2 ** 18;

const analysis = {
  scale: choice(["linear", "dB"], "scale of the amplitude; 0 dB is an amplitude of 1"),
  window: choice(
    ["hann", "blackman-harris", "rectangular"],
    "blackman-harris shows a weak tone beside a strong one, and rectangular has the narrowest peaks",
  ),
  rows: integer(4000, "how many of the latest rows it takes; more tell closer frequencies apart", 16, 65536),
};

/**
 * A(f) = 2 |Σ w[n] u[n] exp(−2πi f n T)| / Σ w[n], over the latest rows, which are T apart, with the window w.
 * So a sine of amplitude A reads A. The mean, at f = 0, is not doubled. It adds no column to the log.
 */
export const spectrum = defineBlock({
  name: "spectrum",
  category: "sinks",
  keywords: ["FFT", "spectrum analyzer", "spectrum analyser", "Fourier", "frequency", "harmonics"],
  symbol: "M1 18h18M4 18v-5M8 18V2M12 18V9M16 18v-3",
  summary:
    "Draws the amplitude of its inputs against frequency. A sine of amplitude A reads A. It reaches half the rate " +
    "of the run's rows, which the run's “every” sets. It adds no column to the log.",
  formula: `
    A(f) = 2 |Σ w[n] u[n] exp(-2πi f n T)| / Σ w[n]
    w is the window, T the time between rows`,
  params: { signals, ...analysis },
  inputs: ({ signals }) => signalPorts(signals),
  build(block, { signals, ...spectrum }) {
    const width = numberedNames("u", signals.length).flatMap((input) => block.math(input)).length;
    const most = Math.floor(MAX_NUMBERS / width);
    if (spectrum.rows > most) {
      const reason = `must be at most ${most} for ${count(width, "signal")}, but is ${spectrum.rows}.`;
      throw new ModelError(reason, { setting: "rows" });
    }
    recordSignals(block, signals, { view: "spectrum", logged: false, spectrum });
    return {};
  },
}) as Typed as Typed<MakeRecorder<SettingsOf<typeof analysis>>>;
