// A small flow that shows one block at work, made from its definition: signals in, and a scope on all of it.

/** For inputs that a plain wave does not suit: by block, then by port. */
const FEEDS = {
  divide: { denominator: "2 + sin(2 * t)" },
  "h-bridge": { duty: "1.2 * sin(t)" },
  "matrix-gain": { u: "[sin(t), cos(t)]" },
  "multiport-switch": { index: "1 + floor(t) % 3" },
  pwm: { duty: "0.5 + 0.4 * sin(t)" },
  "recursive-least-squares": { regressor: "[sin(t), 1]", measurement: "2 * sin(t) + 0.5" },
};

/** For defaults that would show nothing in ten seconds. */
const SETTINGS = {
  "matrix-gain": { K: "2, 0; 1, 1" },
  notch: { frequency: "1 / (2 * pi)" },
  pwm: { frequency: "2" },
};

const [LEFT, MIDDLE, RIGHT, TOP, ROW] = [200, 500, 780, 160, 60];

const wave = (k) => `1.5 * sin(${k === 1 ? "" : `${k} * `}t)`;
const waves = (first, width = 1) =>
  width === 1 ? wave(first) : `[${Array.from({ length: width }, (_, k) => wave(first + k)).join(", ")}]`;

/** A block's node. `feeds` has the node and the output that feed each of its inputs. */
const blockNode = (id, name, settings, feeds, wires, x, y) => ({
  id,
  type: `loopwire-${name}`,
  name: "",
  settings,
  from: feeds.map(([from]) => from),
  fromPort: feeds.map(([, port = 0]) => port),
  inputs: Math.min(feeds.length, 1),
  outputs: wires.length,
  x,
  y,
  wires,
});

/** The nodes round `shown`, which has these ports: a formula for each input that it needs, and a scope. */
function bench(tab, { name, inputs, outputs }, shown) {
  const [block, scope] = [`${tab}.block`, `${tab}.scope`];
  const sourceOf = (port) => `${tab}.in.${port.name}`;
  const needed = inputs.filter((port) => !port.optional);
  const sources = needed.map((port, i) => {
    const formula = FEEDS[name]?.[port.name] ?? waves(i + 1, port.width);
    return blockNode(sourceOf(port), "expression", { formula }, [], [[block, scope]], LEFT, TOP + i * ROW);
  });
  const below = TOP + needed.length * ROW;
  const feeds = inputs.map((port) => [port.optional ? "" : sourceOf(port)]);
  const wires = outputs.map(() => [scope]);
  const signals = [...needed.map((port) => `${port.name} in`), ...outputs.map((port) => port.name)];
  const watched = [...needed.map((port) => [sourceOf(port)]), ...outputs.map((_, i) => [block, i])];
  return [
    ...sources,
    { ...blockNode(block, name, SETTINGS[name] ?? {}, feeds, wires, MIDDLE, below + ROW), ...shown },
    blockNode(scope, "scope", { signals }, watched, [], RIGHT, TOP + ROW / 2),
  ].map((node) => ({ ...node, z: tab }));
}

/** A block that rules its neighbours goes in a subflow, with the time for a trigger to sample, or its integral for the others to rule. */
function inSubflow(tab, { name, inputs }) {
  const [subflow, ruler, time, ruled] = ["subflow", "ruler", "time", "ruled"].map((part) => `${tab}.${part}`);
  return [
    {
      id: subflow,
      type: "subflow",
      name: `Ruled by ${name}`,
      in: [{ x: LEFT, y: TOP, wires: [{ id: ruler }] }],
      out: [{ x: RIGHT, y: TOP + 2 * ROW, wires: [{ id: ruled, port: 0 }] }],
    },
    ...[
      blockNode(ruler, name, {}, [["$in"]], [], MIDDLE, TOP),
      blockNode(time, "expression", { formula: "t" }, [], [[ruled]], LEFT, TOP + 2 * ROW),
      blockNode(ruled, name === "trigger" ? "gain" : "integrator", {}, [[time]], [[]], MIDDLE, TOP + 2 * ROW),
    ].map((node) => ({ ...node, z: subflow })),
    ...bench(tab, { name, inputs, outputs: [{ name: "y" }] }, { type: `subflow:${subflow}` }),
  ];
}

/** A simulated motor, and the link that takes its place once its drive is set to "messages". */
function withMotor(tab, motor) {
  const [link, debug] = [`${tab}.link`, `${tab}.debug`];
  const y = TOP + 5 * ROW;
  return [
    ...bench(tab, motor),
    { ...blockNode(link, "drive-link", {}, [], [[debug], []], MIDDLE, y), z: tab, inputs: 1 },
    { id: debug, type: "debug", z: tab, name: "duties", active: true, tosidebar: true, x: RIGHT, y, wires: [] },
  ];
}

/** `block` is one of `blocks`, as `loopwire blocks --json` gives them. */
export function exampleOf(block, blocks) {
  const { name, category, summary } = block;
  const tab = `example-${name}`;
  const motor = blocks.find((each) => each.name === "dc-motor");
  return [
    { id: tab, type: "tab", label: name, info: summary },
    { ...blockNode(`${tab}.run`, "run", { stop: "10" }, [], [[]], LEFT, 40), z: tab, inputs: 1 },
    ...(category === "subsystems"
      ? inSubflow(tab, block)
      : name === "drive-link"
        ? withMotor(tab, motor)
        : bench(tab, block)),
  ];
}
