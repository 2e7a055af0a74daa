import type { Complex, Rows } from "../linear/linear-model.ts";
import { inSPlane } from "../linear/poles.ts";
import { brief, poleText } from "../linear/stability.ts";
import type { Study } from "./study.ts";

/** A part of a study, for people to read. */
export interface Finding {
  readonly title: string;
  readonly note?: string;
  /** A table. Its first column names the rows. */
  readonly rows: readonly (readonly string[])[];
  readonly curves?: readonly {
    xLabel: string;
    yLabel: string;
    x: readonly number[];
    y: readonly number[];
    isLogarithmic?: boolean;
    behind?: readonly number[];
  }[];
}

/** A matrix larger than this is left to the JSON. */
const MAX_SHOWN = 12;

const decibels = (gain: number): number => 20 * Math.log10(gain);

function poleRows(modes: readonly Complex[], period: number | undefined): string[][] {
  const rows = modes
    .filter(({ im }) => im >= 0)
    .map((pole) => {
      const { re, im } = inSPlane(pole, period);
      const damping = -re / Math.hypot(re, im);
      return [poleText(pole, period), brief(Math.hypot(re, im)), brief(Math.abs(damping) < 1e-14 ? 0 : damping)];
    });
  return rows.length > 0 ? [[period ? "z" : "s", "rad/s", "damping"], ...rows] : [];
}

const matrixOf = (
  title: string,
  matrix: Rows,
  down: readonly string[],
  across: readonly string[],
  note?: string,
): Finding[] =>
  down.length * across.length === 0
    ? []
    : [{ title, note, rows: [["", ...across], ...matrix.map((row, i) => [down[i]!, ...row.map(brief)])] }];

function responsesOf({ responses, margins }: Study): Finding[] {
  return responses.flatMap(({ from, to, bode, step, caption }): Finding[] => {
    const path = margins ? `of the loop at ${from}` : `from ${from} to ${to}`;
    if (bode.gains.every((gain) => gain === 0)) {
      return [
        {
          title: `Response ${path}`,
          note: "None: at this operating point, no path leads there.",
          rows: [],
        },
      ];
    }
    const across = { xLabel: "rad/s", x: bode.frequencies, isLogarithmic: true };
    const curves = [
      { ...across, yLabel: "gain (dB)", y: bode.gains.map(decibels) },
      { ...across, yLabel: "phase (°)", y: bode.phases },
    ];
    const frequency = { title: `Bode plot ${path}`, rows: [], curves };
    if (!step) return [frequency];
    const { figures, times, values } = step;
    const rows = figures && [
      ["final value", brief(figures.finalValue)],
      ["rise time, 10% to 90%", `${brief(figures.riseTime)} s`],
      ["settling time, to 2%", `${brief(figures.settlingTime)} s`],
      [
        "overshoot",
        `${brief(100 * figures.overshoot)}%${figures.peakTime === undefined ? "" : ` at ${brief(figures.peakTime)} s`}`,
      ],
    ];
    const shown = figures?.settlingTime
      ? times.filter((t) => t <= 2 * Math.max(figures.settlingTime, figures.peakTime ?? 0))
      : times;
    const curve = { xLabel: "t (s)", yLabel: to, x: shown, y: values.slice(0, shown.length) };
    return [
      {
        title: `Step response ${path}`,
        note: caption,
        rows: rows ?? [],
        curves: [curve],
      },
      frequency,
    ];
  });
}

function marginsOf({ margins, model }: Study): Finding[] {
  if (!margins) return [];
  const { gainMargin, phaseMargin, phaseCrossover, gainCrossover, summary, closedLoopPoles } = margins;
  const rows = [
    [
      "gain margin",
      phaseCrossover === undefined ? "∞" : `${brief(decibels(gainMargin))} dB at ${brief(phaseCrossover)} rad/s`,
    ],
    ["phase margin", gainCrossover === undefined ? "∞" : `${brief(phaseMargin)}° at ${brief(gainCrossover)} rad/s`],
  ];
  return [
    { title: "Margins", note: summary, rows },
    { title: "Poles of the closed loop", rows: poleRows(closedLoopPoles, model.period) },
  ];
}

export function findingsOf(study: Study): Finding[] {
  const { point, model, poles, summary, verdict, notes, lqr, kalman, placed } = study;
  const { A, B, C, D, states, inputs, outputs, period } = model;
  const standing = [
    ...Object.entries(point.inputs),
    ...Object.entries(point.states).filter(([name]) => states.includes(name)),
  ];
  const isStable = verdict === "stable";
  const remarks = [
    // The verdict on a loop stands with its margins.
    ...(study.margins && verdict ? [summary] : []),
    ...(poles.length === 0 ? ["There are none."] : isStable && !study.margins ? ["All are stable."] : []),
    ...(period ? [`The period is ${brief(period)} s.`] : []),
  ];
  const fits = Math.max(states.length, inputs.length, outputs.length) <= MAX_SHOWN;
  return [
    ...(study.margins ? marginsOf(study) : [{ title: "Stability", note: summary, rows: [] }]),
    ...(notes.length > 0 ? [{ title: "Notes", note: notes.join("\n"), rows: [] }] : []),
    ...responsesOf(study),
    {
      title: study.margins ? "Poles of the open loop" : "Poles",
      note: remarks.join(" ") || undefined,
      rows: poleRows(poles, period),
    },
    ...(lqr ? matrixOf("LQR gain", lqr.gain, inputs, states, "u = −K x") : []),
    ...(placed
      ? matrixOf(
          "Gain that places the poles",
          placed,
          inputs,
          states,
          `u = −K x${period ? ", with the poles in the z plane" : ""}`,
        )
      : []),
    ...(kalman ? matrixOf("Kalman gain", kalman.gain, states, outputs) : []),
    {
      title: `Operating point, at t = ${brief(point.time)} s`,
      rows: standing.map(([name, value]) => [name, [value].flat().map(brief).join(", ")]),
    },
    ...(fits
      ? [
          ...matrixOf("A", A, states, states),
          ...matrixOf("B", B, states, inputs),
          ...matrixOf("C", C, outputs, states),
          ...matrixOf("D", D, outputs, inputs),
        ]
      : []),
  ];
}
