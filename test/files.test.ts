// Files as people save them. Each workbook in data/workbooks is named after the program that wrote it, and has the same jobs.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluateNumber, evaluateVector, ModelError, readSamples, tune } from "@loopwire/core";
import { readFlow, readWaypoints, setInFlow } from "@loopwire/flow";
import { calendar, readProblem } from "@loopwire/schedule";
import { ROOT, scratch } from "@test/cli";
import { block, env, node, tab } from "@test/flow-nodes";
import { lastRow, model } from "@test/run";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { rowsOf } from "../packages/core/src/block/params.ts";
import { readBytes } from "../packages/cli/src/input/read-text.ts";

const workbook = (writer) => readFileSync(join(ROOT, `test/data/workbooks/${writer}.xlsx`));
const DATES = { calendar: calendar({ start: "2027-01-11" }) };
const SHEET = "xl/worksheets/sheet1.xml";
const PARTS = unzipSync(workbook("xlsxwriter"));
const withPart = (name, text) => zipSync({ ...PARTS, [name]: strToU8(text) }, { level: 0 });
const withRows = (rows) => withPart(SHEET, `<worksheet><sheetData>${rows}</sheetData></worksheet>`);
const textCell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

describe("a workbook", () => {
  it.each(["libreoffice", "openpyxl", "xlsxwriter"])("from %s gives its jobs", (writer) => {
    const { resources, jobs } = readProblem(workbook(writer), undefined, DATES);
    expect(resources).toEqual({ chemist: 2, 技師: 1.125 });
    // Monday the 18th ends after six days of 8 h, and 14:00 is 5 h into the next.
    expect(jobs.map((job) => ({ ...job, row: undefined }))).toEqual([
      { name: "Mix & <stir>", duration: 1.5, needs: { chemist: 1 } },
      { name: "Prüfung", duration: 26, needs: { chemist: 1, 技師: 0.5 }, after: ["Mix & <stir>"], deadline: 48 },
      { name: "Сушка", duration: 0.75, needs: { 技師: 1.125 }, after: ["Prüfung"], deadline: 53 },
    ]);
  });

  it("tells of a hidden row, and gives a hidden sheet only by name", () => {
    const warnings = [];
    readProblem(workbook("libreoffice"), undefined, { ...DATES, warn: (text) => warnings.push(text) });
    expect(warnings).toEqual([expect.stringContaining("row 7 is hidden")]);
    expect(readProblem(workbook("libreoffice"), undefined, { sheet: "old" }).jobs).toMatchObject([{ name: "old" }]);
    expect(() => readProblem(workbook("libreoffice"), undefined, { sheet: "Olde" })).toThrow('Did you mean "Old"?');
  });

  it("refuses the 0 that a script put for a formula", () =>
    expect(() => readProblem(workbook("xlsxwriter"), undefined, { sheet: "Unworked" })).toThrow(
      "row 2: a formula here has no value yet",
    ));

  it("may have prefixes, escapes and phonetic readings, and leave out the places of its cells", () => {
    const name =
      "<c t='inlineStr'><is><r><t>&#x8A66;_x0041_</t></r><r><t><![CDATA[<]]></t></r><rPh><t>シ</t></rPh></is></c>";
    const rows = `<row>${textCell("job")}<c/>${textCell("duration")}</row><!-- > --><row>${name}<c/><c><v>1E-1</v></c></row>`;
    expect(readProblem(withRows(rows.replace(/<(\/?)(?=[a-z])/g, "<$1x:"))).jobs).toMatchObject([
      { name: "試A<", duration: 0.1, row: 2 },
    ]);
  });

  it("is refused when it is another kind of archive", () => {
    expect(() => readProblem(zipSync({ "content.xml": strToU8("<a/>") }))).toThrow("OpenDocument file. Save it as");
    expect(() => readProblem(zipSync({ "jobs.csv": strToU8("job") }))).toThrow("no .xlsx workbook");
  });

  it("is held to the limit of a file once it is unpacked, whatever size it states", () => {
    function stating(size) {
      const bytes = Buffer.from(zipSync({ ...PARTS, [SHEET]: new Uint8Array(1e5) }));
      bytes.writeUInt32LE(size, bytes.lastIndexOf(SHEET) - 22);
      return bytes;
    }
    expect(() => readProblem(stating(2 ** 30))).toThrow("unpacked, this workbook is past the limit");
    expect(() => readProblem(stating(100))).toThrow("damaged");
    const far = Array.from({ length: 2100 }, (_, i) => `<row><c r="XFD${i + 1}"><v>1</v></c></row>`);
    expect(() => readProblem(withRows(far.join("")))).toThrow("unpacked, this workbook is past the limit");
  });
});

describe("the command", () => {
  it("takes inputs from the sheet that is named", () => {
    const { loopwire, read } = scratch({ "m.eq": "input u\noutput y = u", "runs.xlsx": workbook("xlsxwriter") });
    const run = ["run", "m.eq", "--input", "runs.xlsx", "--stop", "0.5", "--every", "0.5", "--out", "y.csv"];
    expect(loopwire(...run)).toMatchObject({ status: 2, stderr: expect.stringContaining('--sheet: "Run 1", "Run 2"') });
    loopwire(...run, "--sheet", "Run 2");
    expect(read("y.csv")).toBe("t,y\n0,2\n0.5,2.468\n");
  });

  it("names the flag that settles a doubt, and obeys it", () => {
    const { loopwire } = scratch({ "jobs.txt": Buffer.from("job\tduration\r\n\xe0\t1,250\r\n", "latin1") });
    expect(loopwire("schedule", "jobs.txt")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^jobs.txt, row 2: "duration" has "1,250".*--decimal/),
    });
    const { stdout } = loopwire("schedule", "jobs.txt", "--json", "--decimal", "comma", "--encoding", "windows-1251");
    expect(JSON.parse(stdout).segments).toEqual([{ job: "\u0430", start: 0, end: 1.25 }]);
  });

  it.runIf(existsSync("/dev/zero"))("stops reading a file that has no end", () =>
    expect(() => readBytes("/dev/zero")).toThrow("past the limit"),
  );
});

describe("a model", () => {
  it.each(["ток", "電流", "विद्युत्", "זרם", "می\u200cشود", "Δω₁", "gro\u0308ße"])("may have the name %s", async (name) =>
    expect((await lastRow(model(`param ${name} = 2\r\routput y = 3 × ${name.normalize()}`), { stop: 0 })).y).toBe(6),
  );

  it("takes the micro sign and the Greek mu for one letter", async () => {
    const [micro, mu] = ["\u00b5", "\u03bc"];
    const text = model(`param ${micro} = 2\nstate x${mu} = ${mu}\nder(x${micro}) = 0\noutput y = x${micro}`);
    expect((await lastRow(tune(text, { [mu]: 5 }), { stop: 0 })).y).toBe(5);
    expect(evaluateNumber(`2 * ${mu}`, new Map([[micro, 4]]))).toBe(8);
  });

  it("takes spaces between thousands only if they are thin, and between elements only if those are numbers", () =>
    expect(["[12\u202f500.5]", "[1\u00a0200 -3e1]", "[1 - 2]"].map((text) => evaluateVector(text))).toEqual([
      [12500.5],
      [1, 200, -30],
      [-1],
    ]));

  it.each([
    ["1.5 × 10−3", "Write *10^-3 or *10 - 3."],
    ["1.5 × 10 −3", "Write *10^-3 or *10 - 3."],
    ["10−3", "Write 10^-3 or 10 - 3."],
    ["2×103", "Write *10^3 or *103."],
    ["[-1/2 -1/3]", "Write [a - b] or [a, -b]."],
    ["[1\u00a0000]", "one number or two"],
    ["[0,05, 0,1]", "one number or two"],
  ])("refuses %s, which has two meanings", (text, message) => expect(() => evaluateVector(text)).toThrow(message));

  it("takes what only resembles those", () =>
    expect(evaluateVector("[10 − 3, 110−3, 10-3, 2×100, 2×1024, (1 -2), 2 * -1,0.5,0]")).toEqual([
      7, 107, 7, 200, 2048, -1, -2, 0.5, 0,
    ]));

  it("keeps waypoints whose names are those of statistics", () =>
    expect(readWaypoints("name,x,y\nstart,0,0\nMin,5,5\nMax,1,1")).toHaveLength(3));

  it("refuses a raised dot that could be a decimal point", () =>
    expect(() => evaluateNumber("1·5")).toThrow("Write 1.5 or 1*5."));

  it.each(["[0 1; −2 -3]", "0\t1\r\n-2\t-3\r\n", "\u00a0[[0, 1],\n [-2, -3]]", "[[0 1]\n [-2 -3]]", "0, 1;\n-2, -3;"])(
    "takes the matrix %j",
    (text) =>
      expect(rowsOf(text).map((row) => evaluateVector(row))).toEqual([
        [0, 1],
        [-2, -3],
      ]),
  );

  it("takes waypoints in the units of their table", () =>
    expect(readWaypoints("Route\n;X;Y;Stop;Heading\n;mm;cm;ms;°\n1;1 500;−2,5;250;180\nSurveyed in May")).toMatchObject(
      [{ x: 1.5, y: -0.025, stop: 0.25, heading: Math.PI }],
    ));
});

describe("a flow", () => {
  const own = [block("c", "constant", { value: "größe" }, [["scope", "debug"]]), block("scope", "scope", {}, [])];
  const foreign = [node("debug", "debug", [], { name: 7, env: "x", links: 1 }), node("note", "comment", [])];
  const broker = { id: "broker", type: "mqtt-broker", z: null };
  const variables = env({ "gro\u0308ße": 4 });
  const list = [tab({ env: variables }), ...own, ...foreign, broker, broker];
  const nested = { id: "tab", label: "Tab", env: variables, nodes: [...foreign, ...own], configs: [broker] };

  it.each([
    ["a list", list],
    ["a revision", { rev: "1", flows: list }],
    ["a tab of the admin API", nested],
  ])("is read and rewritten as %s", async (_, flow) => {
    const valueIn = async (content) => (await lastRow(readFlow(content).diagram, { stop: 0 })).y;
    const text = JSON.stringify(flow);
    expect(await valueIn(Buffer.from(text, "utf16le"))).toBe(4);
    expect(await valueIn(setInFlow(text, undefined, [[["größe"], 9]]).text)).toBe(9);
    expect(await valueIn(setInFlow(text, undefined, [[["c", "value"], 7]], { isExact: true }).text)).toBe(7);
  });
});

describe("a file that is changed at random", () => {
  const PIECES = [
    ...',;\t\n\r"-−.:|/ ()[]{}<>&#=0\0',
    "1,234",
    "1e999",
    "9".repeat(30),
    "1:30",
    "2 h",
    "1/2/27",
    "Total",
    "null",
    "__proto__",
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom("", ...PIECES)), { minLength: 1, maxLength: 4 });
  const edited = (text, changes) =>
    changes.reduce(
      (now, [n, cut, piece]) => now.slice(0, n % text.length) + piece + now.slice((n % text.length) + cut),
      text,
    );
  /** A mistake of the whole file, such as a missing header, has no row to name. */
  const WHOLE =
    /header|nothing in it|available|section|there should be|a problem must|the amount of|workbook|--sheet|no column|table needs/;
  function expectResultOrPlace(read) {
    try {
      return read();
    } catch (error) {
      expect(error).toBeInstanceOf(ModelError);
      if (!error.place.line && !/^(row|job) \d+: /.test(error.message)) expect(error.message).toMatch(WHOLE);
    }
  }

  const jobs = (format) => (text) => readProblem(text, format, DATES);
  const SM =
    "jobs: 2\nPRECEDENCE RELATIONS:\n1 1 1 2\n2 1 0\n*\nREQUESTS/DURATIONS:\n1 1 2 1\n2 1 7 4\n*\nRESOURCEAVAILABILITIES:\n4";
  it.each([
    [
      "jobs",
      'Plan\nid;job;duration (h);after;due;x\n;available;;;;2\n1;a;1,5;;18.01.2027;1\n2;"b";0:30;1;9;2\n',
      jobs("csv"),
    ],
    [
      "JSON",
      '{"resources":{"x":2},"jobs":[{"name":"a","duration":1,"needs":{"x":1}},{"name":"b","duration":2,"after":["a"]}]}',
      jobs("json"),
    ],
    [".sm", SM, jobs("sm")],
    [".rcp", "3 2\n4 5\n2 1 0 2 2 3\n7 4 5 0\n1 0 2 0\n", jobs("rcp")],
    ["inputs", "Log\nt,u[0],u[1]\nms,V,V\n0,1.5,2\n1,-2,3e1\n", (text) => readSamples(text, [{ name: "u" }])],
    ["waypoints", "x,y,stop,reverse\n0,0,,\n1,0.5,2,yes\n", readWaypoints],
    ...[SHEET, "xl/workbook.xml", "xl/styles.xml"].map((part) => [
      part,
      strFromU8(PARTS[part]),
      (text) => jobs()(withPart(part, text)),
    ]),
  ])("gives a result or a located error: %s", (name, text, read) => {
    read(text);
    fc.assert(
      fc.property(edits, (changes) => void expectResultOrPlace(() => read(edited(text, changes)))),
      { numRuns: Number(process.env.FUZZ_RUNS ?? (name.startsWith("xl/") ? 60 : 400)) },
    );
  });

  it("never gives other jobs for a damaged archive", () => {
    const whole = workbook("libreoffice");
    const expected = jobs()(whole);
    fc.assert(
      fc.property(fc.integer({ min: 4, max: whole.length - 1 }), fc.nat(255), fc.boolean(), (at, byte, isCut) => {
        const bytes = isCut ? whole.subarray(0, at) : Uint8Array.from(whole).with(at, byte);
        expect(expectResultOrPlace(() => jobs()(bytes)) ?? expected).toEqual(expected);
      }),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
    );
  });
});
