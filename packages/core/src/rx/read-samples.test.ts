import { describe, expect, it } from "vitest";
import { readSamples } from "./read-samples.ts";

describe("a table of inputs", () => {
  const read = (text: string) =>
    readSamples(text, [{ name: "left_volts" }]).map(({ t, value }) => [t, value.left_volts[0]]);

  it.each([
    "t,left_volts\n0,1.5\n0.5,-2",
    "t;left_volts\r\n0;1,5\r\n0,5;−2\r\n",
    'Bench log, Monday\n\n\t"Time (s)"\tnote\t Left Volts [V] \n\t0\ta\t1.5\n\t\t\t\n\t.5\t\t-2E0',
    'sep=,\rleft_volts,t\r"1,5",0\r-2,"0,5"',
    "Time,14:30\nRig,2\nt,left_volts\nms,V\n0,1.5 V\n500,-2\nMean,-0.25\n\nEnd of log",
    "# t/ms, left_volts\n0, 15×10⁻¹\n500, –2\n\0\0\0",
    "Time, s;Left volts, V\n0;1,5\n0,5;-2",
    "# t left_volts\n0.000000e+00 1.500000e+00\n5.000000e-01 -2.000000e+00\n",
    "   t (ms)   left_volts [V] \r\n    0    1,5\r\n  500   −2 \r\nEnd of the log",
    "14:30:01.123 -> t,left_volts\n14:30:01.223 -> 0,1.5\n14:30:01.723 -> 0.5,-2",
    "Time,left_volts\n0 sec,1.5\n0.5 sec,-2",
    "T,time_ms,left_volts\n20,0,1.5\n21,500,-2",
    "T (°C),Time (ns),left_volts\n20,0,1.5\n21,5e8,-2",
  ])("is read from %j", (text) => {
    expect(read(text)).toEqual([
      [0, 1.5],
      [0.5, -2],
    ]);
  });

  it("tells names that differ only in case apart, and uses no column twice", () => {
    expect(readSamples("time,T,u\n0,20,1", [{ name: "u" }])).toEqual([{ t: 0, value: { u: [1] } }]);
    expect(readSamples("t,v\n0,3", [{ name: "V", optional: true }, { name: "v" }])).toEqual([
      { t: 0, value: { v: [3] } },
    ]);
    expect(() => readSamples("t,torque\n0,3", [{ name: "T" }])).toThrow('unknown column "T"');
  });

  it("converts a column to the unit of its input, or says that it cannot", () => {
    const warnings = [];
    const ports = [
      { name: "u", unit: "V" },
      { name: "\u00b5", unit: "kg" },
    ];
    expect(readSamples("t (ms),u (mV),\u03bc (lb)\n9,1500,2", ports, { warn: (text) => warnings.push(text) })).toEqual([
      { t: 0.009, value: { u: [1.5], "\u00b5": [2] } },
    ]);
    expect(warnings).toEqual([expect.stringContaining("is in kg, but its column is in lb")]);
  });

  it("does not take mega for milli", () => {
    expect(readSamples("t,p (MW)\n0,1", [{ name: "p", unit: "mW" }])[0].value.p).toEqual([1e9]);
  });

  it("takes true and false for 1 and 0", () =>
    expect(read("t,left_volts\n0,True\n1,FALSCH").flat()).toEqual([0, 1, 1, 0]));

  it.each([
    ["t,u,v\n0,100,5\n1,200,5\n2,300,5\n3,4", [100, 200, 300], ["row 5 is cut short, and is left out."]],
    ["t,u,v\n0,100,5\n1,200\n2,300,5\n3,4", [100, 200, 300, 4], []],
  ])("leaves out a last row only if it was cut short: %j", (text, values, expected) => {
    const warnings = [];
    const samples = readSamples(Buffer.from(text), [{ name: "u" }], { warn: (text) => warnings.push(text) });
    expect([samples.map(({ value }) => value.u[0]), warnings]).toEqual([values, expected]);
  });

  it("has a column for each element of a vector", () => {
    expect(readSamples("t,u[1],u[0]\n0,4,3", [{ name: "u" }])).toEqual([{ t: 0, value: { u: [3, 4] } }]);
  });

  it.each([
    ["x,left_volts\n0,1", 'no header has a column "t"'],
    ["t,left_volt\n0,1", 'line 1: unknown column "left_volts". Did you mean "left_volt"?'],
    ["t [ticks],left_volts\n0,1", "line 1: time must be in s, ms, µs, ns, min or h, not in ticks."],
    ["Time series\nx;left_volts\n0;1", 'no header has a column "t"'],
    ["t x left_volts\n0 1 2\n1 1 500 2", "line 3: the header has 3 cells between its spaces"],
    ["t;left_volts\n0;0.250000\n1;1.250.000", "may have taken a fraction for thousands"],
    ["t,left_volts\n0,1\nT,A", 'line 3: "t" needs a number'],
    ["t,left_volts,left_volts\n0,1,2", "several columns"],
    ["t,left_volts\n0,1\n1,", 'line 3: "left_volts" needs a number, but has none.'],
    ['t,left_volts\n0,"1,500"', 'line 2: "left_volts" has "1,500", which could be 1.5 or 1500.'],
    ["t,left_volts,\n0,1,5", "line 2: this row has more cells than the header."],
    ["t,left_volts\n0,1\nO.5,2", 'line 3: "t" needs a number'],
    ["t,left_volts\n0,1 mV", 'needs a number, but has "1 mV"'],
    ["t,left_volts\n0,1,5", "line 2: this row has more cells than the header."],
    ["t,left_volts\n1,1\n0,1", "line 3: time runs backwards"],
  ])("is refused for %j", (text, message) => expect(() => read(text)).toThrow(message));
});
