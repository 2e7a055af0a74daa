// Every block of the library, with each choice of each of its settings, and inputs that work it hard.
import { configure, diagram, toBlock } from "@loopwire/core";
import { libraryWith } from "../../packages/flow/src/library.ts";

/** They act on what is round them, and are tested there. */
const RULERS = ["enable", "trigger", "reset", "stop"];

const wave = (k: number) => `${1.3 + 0.2 * k} * sin(${3.1 + 1.7 * k} * t + ${0.4 + k})`;

/** For blocks that a plain wave would take out of their domain. */
const FEEDS = {
  assert: { u: "2 + sin(t)" },
  divide: { denominator: "2 + sin(5 * t)" },
  "math-function": { u: "0.5 + 0.4 * sin(3 * t)" },
  "multiport-switch": { index: "2 + 1.4 * sin(4 * t)" },
  "path-to-wheels": { velocity: "[cos(t), 2 + sin(t)]" },
  "matrix-gain": { u: "[sin(3 * t), t]" },
  demux: { u: "[sin(3 * t), t]" },
  "robot-view": { others: "[t, 0, 1]" },
};

const SETTINGS = {
  "schedule-player": {
    schedule: {
      segments: [
        { job: "a", start: 0.1234, end: 0.9 },
        { job: "b", start: 0.9, end: 0.9001 },
      ],
    },
  },
};

function specimensOf(definition) {
  const { name, params } = definition;
  const variants = Object.entries(params).flatMap(([setting, { kind, choices, default: usual }]) => {
    const values = setting === "drive" ? ["realistic"] : kind === "flag" ? [!usual] : (choices ?? []);
    return values.filter((value) => value !== usual).map((value) => ({ [setting]: value }));
  });
  if (params.sampleTime?.default === 0) variants.push({ sampleTime: 0.02 });
  return [{}, ...variants].map((settings) => {
    const part = configure(definition, {
      ...SETTINGS[name],
      ...(settings.model === "discrete" && { sampleTime: 0.02 }),
      ...settings,
    });
    const feeds = part.shape.inputs.map(({ name: port, width = 1 }, i) => {
      const waves = Array.from({ length: width }, (_, j) => wave(i + 2 * j));
      return [port, FEEDS[name]?.[port] ?? `[${waves}]`];
    });
    const label = [name, ...Object.entries(settings).flat()].join(" ");
    return { label, category: definition.category, part, feeds: Object.fromEntries(feeds) };
  });
}

export const SPECIMENS = [...libraryWith().values()].filter(({ name }) => !RULERS.includes(name)).flatMap(specimensOf);

/** One diagram with these side by side, and all their outputs. */
export const showcase = (specimens) =>
  diagram({}, (_, add) =>
    Object.fromEntries(
      specimens.flatMap(({ label, part, feeds }) => {
        const handle = add(label, toBlock(part), feeds);
        return part.shape.outputs.map(({ name }) => [`${label} ${name}`.replace(/\W/g, "_"), handle[name]]);
      }),
    ),
  );
