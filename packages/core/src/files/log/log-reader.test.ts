import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LogReader } from "./log-reader.ts";

const RPM = Math.PI / 30;
const input = (name, unit?) => ({ name, unit, role: "input", isNeeded: true });
const output = (name, unit?) => ({ name, unit, role: "output", isFitted: true });
const PLANT = [input("voltage", "V"), output("speed", "rad/s")];

function read(content, signals = [input("u")], options = {}) {
  const { log, notes, warnings } = new LogReader(
    typeof content === "string" ? Buffer.from(content) : content,
    options,
  ).read(signals);
  const columns = Object.fromEntries(Object.entries(log).map(([name, column]) => [name, [...column]]));
  return { log: columns, notes: notes.join("\n"), warnings: warnings.join("\n") };
}
const near = (...values) => values.map((value) => expect.closeTo(value, 11));
const rowsOf = (count, row) => Array.from({ length: count }, (_, i) => row(i)).join("\n");

describe("units", () => {
  it.each([
    "t (ms),voltage (mV),speed (rpm)",
    "time_ms,voltage_mV,speed_rpm",
    "millis,mV,rpm",
    "millis(),Voltage mV,RPM",
    "timeMs,voltageMillivolts,speedRPM",
    "TIME_MS,VOLTAGE_mV,SPEED_RPM",
    "elapsed_ms,voltage.mv,speed_rev_per_min",
    "Zeit [ms],voltage [mV],speed [1/min]",
    "timestamp,voltage,speed\nms,mV,rpm",
    "since start (ms),mV,speed-rpm",
  ])("are converted and noted under the header %j", (header) => {
    const { log, notes, warnings } = read(`${header}\n0,0,0\n50,1500,60`, PLANT);
    expect(log).toEqual({ t: [0, 0.05], voltage: [0, 1.5], speed: near(0, 2 * Math.PI) });
    expect(notes).toMatch(/from m.* to s\.\n.*from m.* to V\.\n.*to rad\/s\./i);
    expect(warnings).toBe("");
  });

  it.each([
    ["angle_deg", "angle", "rad", Math.PI / 180],
    ["angle (rad)", "angle", "deg", 180 / Math.PI],
    ["speed_rad_s", "speed", "rpm", 1 / RPM],
    ["speed_dps", "speed", "rad/s", Math.PI / 180],
    ["current_mA", "current", "A", 1e-3],
    ["current_a", "current", "mA", 1e3],
    ["i_A", "i", "mA", 1e3],
    ["x_mm", "x", "m", 1e-3],
    ["v_mm_s", "v", "m/s", 1e-3],
    ["v (km/h)", "v", "m/s", 1 / 3.6],
    ["torque_mNm", "torque", "N m", 1e-3],
    ["p (bar)", "p", "kPa", 100],
  ])("take %j to %s in %s", (title, name, unit, factor) =>
    expect(read(`t,${title}\n0,1`, [input(name, unit)]).log[name]).toEqual(near(factor)),
  );

  it.each([
    "rpm_left",
    "rpm1",
    "RPMLeft",
    "motorrpm",
    "speed_rpm_filtered",
    "speed <rpm>",
    "speed (rpm) left",
    "rpm_a",
  ])("are found within the name %j of a column that is picked", (title) => {
    const options = { columns: { t: 1, speed: 3 } };
    const { log, notes } = read(`ms_since_boot,voltage,${title}\n500,1,30`, PLANT, options);
    expect([log.t, log.speed, notes]).toEqual([[0.5], near(Math.PI), expect.stringContaining("to rad/s")]);
  });

  it.each([
    ["mm_per_count", "m"],
    ["mm_to_m", "m"],
    ["rpm_x10", "rad/s"],
    ["rpm_loop_output", "V"],
    ["raw_input", "V"],
  ])("are not taken from within %j for a signal in %s", (title, unit) =>
    expect(read(`t,${title}\n0,7`, [input("u", unit)], { columns: { u: 2 } }).log.u).toEqual([7]),
  );

  it("may stand in the row above the names", () =>
    expect(read("ms,mV,rpm\ntime,voltage,speed\n500,1500,30", PLANT).log).toEqual({
      t: [0.5],
      voltage: [1.5],
      speed: near(Math.PI),
    }));

  it("are not converted again after the user's factor", () => {
    const columns = { t: "millis/1000", speed: "rpm*pi/30", voltage: "mV/1000" };
    const { log } = read("millis,mV,rpm\n0,0,0\n500,1500,30", PLANT, { columns });
    expect(log).toEqual({ t: [0, 0.5], voltage: [0, 1.5], speed: near(0, Math.PI) });
  });

  it("follow the user's word, over the header's", () => {
    const { log } = read("t (s),voltage,speed (rad/s)\n500,1,30", PLANT, { units: { t: "ms", speed: "rpm" } });
    expect(log).toEqual({ t: [0.5], voltage: [1], speed: near(Math.PI) });
  });

  it("take an offset after the factor", () => {
    const { log } = read("millis,adc\n3000,0\n4000,1023", [input("u")], {
      columns: { t: "millis/1000-3", u: "adc*5/1023-2.5" },
    });
    expect(log).toEqual({ t: [0, 1], u: near(-2.5, 2.5) });
  });

  it.each(["speed_rpm", "rpm", "x_m", "a", "v", "t_min", "mV", "millis", "pwm"])(
    "are not seen in a signal that is named %s",
    (name) =>
      expect(read(`t,${name}\n1,7`, [input(name)])).toEqual({ log: { t: [1], [name]: [7] }, notes: "", warnings: "" }),
  );

  it.each([
    ["x_m", "x", "mm"],
    ["i_a", "i", "A"],
    ["e_min", "e", "s"],
    ["a", "current", "A"],
    ["v", "voltage", "V"],
    ["MV", "voltage", "V"],
    ["target_rpm", "speed", "rad/s"],
  ])("do not make %j the signal %s", (title, name, unit) =>
    expect(() => read(`t,${title}\n0,1`, [input(name, unit)])).toThrow(`--column ${name}=HEADER`),
  );

  it.each([
    ["t,u (rpm)", input("u"), {}, '"# [rad/s]"'],
    ["t,u_rpm", input("u"), { u: "u_rpm" }, '--column "u=u_rpm*1"'],
    ["t,u (rpm)", input("u", "V"), {}, '--column "u=u (rpm)*FACTOR"'],
    ["t,x_m", input("u", "mm"), { u: "x_m" }, "--unit u=m or --unit u=mm"],
    ["t,counts", input("u", "rad"), { u: "counts" }, '--column "u=counts*FACTOR"'],
    ["t,rpm", input("rpm", "rad/s"), {}, "--unit rpm=rpm or --unit rpm=rad/s"],
  ])("leave the numbers of %j alone where in doubt, and ask", (header, signal, columns, advice) => {
    const { log, warnings } = read(`${header}\n0,7`, [signal], { columns });
    expect([log[signal.name], warnings]).toEqual([[7], expect.stringContaining(advice)]);
  });

  it.each([
    ["motor_rpm", "rad/s", "--column speed=motor_rpm"],
    ["rpm_left", "rad/s", "--column speed=rpm_left"],
    ["speed_ticks", "rad/s", '--column "speed=speed_ticks*FACTOR"'],
    ["speed_mps", "rad/s", '--column "speed=speed_mps*FACTOR"'],
    ["speed_rpm", undefined, '"# [rad/s]"'],
  ])("leave %j unread for a speed in %s, and say so", (title, unit, advice) => {
    const { log, warnings } = read(`t,${title}\n0,2`, [output("speed", unit)]);
    expect([log, warnings]).toEqual([{ t: [0] }, expect.stringContaining(advice)]);
  });

  it.each([
    ["t,voltage,speed_mA", { columns: { speed: 3 } }, '"speed" must be in rad/s, not in mA'],
    ["t,voltage,speed_rpm,speed_dps", {}, 'could be the column "speed_rpm" or "speed_dps"'],
    ["t,voltage,speed", { units: { speed: "furlongs" } }, "not in furlongs"],
    ["t,voltage,speed", { units: { sped: "rpm" } }, 'unknown signal "sped"'],
    ["t,voltage,speed", { columns: { speed: "speed*0/0" } }, /factor|finite/],
  ])("are refused under %j", (header, options, message) =>
    expect(() => read(`${header}\n0,1,2`, PLANT, options)).toThrow(message),
  );
});

describe("a log with no header", () => {
  const expected = { t: [0, 0.1, 0.2, 0.3], voltage: [0, 1, 1, 1], speed: [0, 0, 0.3, 0.5] };
  const csv = "0,0,0\n0.1,1,0\n0.2,1,0.3\n0.3,1,0.5\n";

  it.each([
    csv,
    csv.replaceAll(",", "\t"),
    csv.replaceAll(",", "   "),
    csv.replaceAll(",", ", ").replaceAll("\n", ",\r\n"),
    csv.replaceAll(",", ";").replaceAll(".", ","),
    csv.replaceAll(",", " ").replaceAll(".", ","),
    csv.replace(/[\d.]+/g, '"$&"'),
    `Starting\n\n${csv}End of log`,
  ])("has the time, the inputs and the outputs: %j", (text) => {
    const { log, notes } = read(text, PLANT);
    expect(log).toEqual(expected);
    expect(notes).toContain('column 1 is the time, column 2 is "voltage" in V, column 3 is "speed" in rad/s');
  });

  it("feeds an input from its second column, and says that the third is not read", () => {
    const { log, notes } = read(csv);
    expect([log, notes]).toEqual([
      { t: expected.t, u: expected.voltage },
      expect.stringContaining("Column 3 is not read"),
    ]);
  });

  it("has its columns picked by position", () => {
    const { log } = read("60,9,0,1\n30,9,20,2", PLANT, {
      columns: { t: 3, voltage: "#4*2", speed: "1" },
      units: { t: "ms", speed: "rpm" },
    });
    expect(log).toEqual({ t: [0, 0.02], voltage: [2, 4], speed: near(2 * Math.PI, Math.PI) });
  });

  it("takes its time from a sample period", () => {
    expect(read("5\n6\n7\n8", undefined, { samplePeriod: 0.1 }).log).toEqual({
      t: [0, 0.1, 0.2, 0.3],
      u: [5, 6, 7, 8],
    });
    expect(read("0,5\n1,5", undefined, { samplePeriod: 1, decimal: "comma" }).log.u).toEqual([0.5, 1.5]);
  });

  it("leaves out a first row that was cut", () =>
    expect(read(`7,3\n${csv}`, PLANT)).toMatchObject({
      log: expected,
      warnings: "row 1 is cut short, and is left out.",
    }));

  it.each([
    ["0,1,2,3\n0.1,1,2,3", {}, "--column t=1 --column voltage=2 --column speed=3"],
    ["12,0\n12,1\n0,2", {}, "--sample-period"],
    ["12,0,1\n12,1,1\n0,2,1\n0,1,1", {}, "--sample-period"],
    [csv, { samplePeriod: 0.1 }, "not clear which is which"],
    [`time speed voltage\n${csv}`, {}, "not clear which is which"],
    [rowsOf(20, (i) => `${10 * i},1,2`), {}, "--unit t=s or --unit t=ms"],
    [csv, { columns: { speed: 4 } }, "The log has 3 columns"],
    [csv, { columns: { speed: 0 } }, "counted from 1"],
    [csv, { columns: { speed: "rpm" } }, "the log has no header"],
    [`${csv}0.4,1,0.6,9`, {}, "line 5: the other rows have 3 cells"],
  ])("asks about %j", (text, options, message) => expect(() => read(text, PLANT, options)).toThrow(message));
});

describe("time", () => {
  const timesOf = (stamps, options?) =>
    read(["when;u", ...stamps.map((stamp) => `${stamp};1`)].join("\n"), undefined, options).log.t;

  it.each([
    [["2027-01-14T23:59:59.950Z", "2027-01-15T00:00:00.050Z"], 0.1],
    [["2027-03-28T01:59:59+01:00", "2027-03-28T03:00:01+02:00"], 2],
    [["2027-01-14 10:00:00,123456", "2027-01-14 10:00:00,123457"], 1e-6],
    [["2028-02-28 12:00", "2028-03-01 12:00"], 2 * 86400],
    [["2027/12/31 23:59:59", "2028/1/1"], 1],
    [["20270114T100000", "20270114T100130.5"], 90.5],
    [["01.02.2027 23:59:59", "02.02.2027 00:00:01"], 2],
    [["01/02/2027 10:00:00", "01/02/2027 10:00:03"], 3],
    [["12/01/2027 23:59:59", "13/01/2027 00:00:01"], 2],
    [["1/12/27 11:59:59 PM", "1/13/27 12:00:01 AM"], 2],
    [["11:59:59 a.m.", "12:00:01 p.m."], 2],
    [["14-Jan-2027 10:00:00.000", "14-Jan-2027 10:00:00.250"], 0.25],
    [["Jan 31, 2027 23:00:00", "Feb 1, 2027 01:00:00"], 7200],
    [["Thu Jan 14 23:59:59 2027", "Fri Jan 15 00:00:00 2027"], 1],
    [["Thu Jan 14 2027 10:00:00 GMT+0100 (CET)", "Thu Jan 14 2027 10:00:05 GMT+0100 (CET)"], 5],
    [["23:59:59.900", "00:00:00.100"], 0.2],
    [["23:59:59", "24:00:01"], 2],
    [["59:59.9", "00:00.1"], 0.2],
  ])("is counted from the first of %j", (stamps, span) => expect(timesOf(stamps)).toEqual([0, span]));

  it("agrees with Date on any instants", () => {
    const gaps = fc.array(fc.integer({ min: 0, max: 4e9 }), { minLength: 1, maxLength: 20 });
    const property = fc.property(fc.integer({ min: 0, max: 4e12 }), gaps, (start, steps) => {
      let now = start;
      const instants = [start, ...steps.map((step) => (now += step))];
      const found = timesOf(instants.map((ms) => new Date(ms).toISOString()));
      expect(found).toEqual(instants.map((ms) => expect.closeTo((ms - start) / 1000, 7)));
    });
    fc.assert(property, { numRuns: 50 });
  });

  it("asks for the order of a date, or for the fields of 14:30, only where they matter", () => {
    const dates = ["01/02/2027 23:00", "02/02/2027 01:00"];
    expect(() => timesOf(dates)).toThrow("--date-order");
    expect(timesOf(dates, { dateOrder: "dmy" })).toEqual([0, 7200]);
    expect(timesOf(dates, { dateOrder: "mdy" })).toEqual([0, 30 * 86400 + 7200]);
    expect(() => timesOf(["14:30", "14:31"])).toThrow("--unit t=hh:mm or --unit t=mm:ss");
    expect(timesOf(["23:59", "00:01"], { units: { t: "hh:mm" } })).toEqual([0, 120]);
    expect(timesOf(["14:30", "14:31"], { units: { t: "mm:ss" } })).toEqual([0, 1]);
  });

  it.each([
    [["10:00:05", "10:00:04"], "line 3: time runs backwards"],
    [["12:59:59", "01:00:00"], "line 3: time runs backwards"],
    [["2027-01-15 00:00:00", "2027-01-14 23:00:00"], "line 3: time runs backwards"],
    [["2027-02-28 10:00:00", "2027-02-30 10:00:00"], "line 3: the time needs a stamp"],
    [["10:00:00", "10:61:00"], "line 3: the time needs a stamp"],
    [["10:00:00", "5"], "line 3: the time needs a stamp"],
  ])("is refused for %j", (stamps, message) => expect(() => timesOf(stamps)).toThrow(message));

  it.each([
    "Date,Time,u\n2027-01-14,23:59:59.5,1\n2027-01-16,00:00:00,2",
    "2027-01-14 23:59:59.5 1\n2027-01-16 00:00:00 2",
    "[2027-01-14 23:59:59.500] u:1\n[2027-01-16 00:00:00.000] u:2",
  ])("joins the date to the time of day in %j", (text) =>
    expect(read(text).log).toEqual({ t: [0, 86400.5], u: [1, 2] }),
  );

  it.each([
    ["time", "1800000000.10", "1800000000.35"],
    ["timestamp", "1800000000100", "1800000000350"],
    ["epoch", "1800000000100000", "1800000000350000"],
    ["unix_ns", "1800000000100000000", "1800000000350000000"],
  ])("is Unix time in the column %s", (title, first, second) =>
    expect(read(`${title},u\n${first},1\n${second},2`)).toMatchObject({
      log: { t: [0, 0.25] },
      notes: expect.stringContaining("2027-01-15T08:00:00.1"),
    }),
  );

  it("is not Unix time when a board has counted microseconds for half an hour", () => {
    const rows = rowsOf(3, (i) => `${1.8e9 + 1e4 * i},1`);
    expect(read(`micros,u\n${rows}`).log.t).toEqual([1800, 1800.01, 1800.02]);
    expect(() => read(`timestamp,u\n${rows}`)).toThrow("--unit t=");
  });

  it("asks whether it is a spreadsheet's dates", () => {
    const text = "timestamp,u\n46400.5,1\n46400.5000115741,2";
    expect(() => read(text)).toThrow("--unit t=s or --unit t=d");
    expect(read(text, undefined, { units: { t: "d" } }).log.t).toEqual([0, 1]);
  });

  it("stays in seconds in a column t of whole numbers, with a warning", () => {
    const { log, warnings } = read(`t,u\n${rowsOf(20, (i) => `${10 * i},1`)}`);
    expect([log.t[1], warnings]).toEqual([10, expect.stringContaining("--unit t=ms")]);
  });

  it("is noted as seconds where it could be ms at 1 kHz", () =>
    expect(read(`time,u\n${rowsOf(20, (i) => `${i},1`)}`).notes).toContain("--unit t=ms"));

  it("warns of numbers that are coarser than the rows, but not of steps", () => {
    expect(read(`t (s),u\n${rowsOf(20, (i) => `${i >> 2},1`)}`).warnings).toContain("--sample-period");
    expect(read(`t (s),u\n${rowsOf(20, (i) => `${i >> 1},${i}`)}`).warnings).toBe("");
  });

  it("comes from any column that is named, but not from a row number that is not", () => {
    const text = "sample,u,when\n1,5,0.5\n2,6,0.75";
    expect(() => read(text)).toThrow("--column t=HEADER, or give --sample-period");
    expect(read(text, undefined, { columns: { t: "when" } }).log.t).toEqual([0.5, 0.75]);
    expect(read(text, undefined, { columns: { t: "1*0.5" } }).log.t).toEqual([0.5, 1]);
    expect(read(text, undefined, { samplePeriod: 0.02 }).log.t).toEqual([0, 0.02]);
  });

  it("is not a column of the sample time", () =>
    expect(() => read("u,sample_time_ms\n1,10\n2,10")).toThrow("--sample-period"));

  it("warns of stamps that are coarser than the rows", () =>
    expect(read(`time,u\n${rowsOf(20, (i) => `10:00:0${i >> 2},1`)}`).warnings).toContain("--sample-period"));
});

describe("the serial plotter's lines", () => {
  const samples = [
    [0, 0, 0],
    [20, 6, 30],
    [40, 6, -60],
  ];
  const expected = { t: [0, 0.02, 0.04], voltage: [0, 6, 6], speed: near(0, Math.PI, -2 * Math.PI) };

  it.each([
    "millis:$1,voltage:$2,rpm:$3",
    "millis:$1\tvoltage:$2\trpm:$3\r",
    "millis:$1 voltage:$2 rpm:$3 ",
    "Time (ms): $1, Voltage: $2, Speed (rpm): $3,",
    "time: $1 ms | voltage: $2V | speed: $3 rpm",
    "time: $1 ms voltage: $2 V speed: $3 rpm",
    "time ms : $1 \t Label 1 : 4 \t voltage : $2 speed rpm : $3",
    "millis:$1,mode:RUN,voltage:$2,rpm:$3,brake:off",
    "millis:$1 rate:5 ticks/s voltage:$2 rpm:$3",
    "t_ms=$1 voltage=$2 speed_rpm=$3",
    ">millis:$1\n>voltage:$2\n>rpm:$3",
    "10:00:00.000 -> millis:$1,voltage:$2,rpm:$3",
    "10:00:00.0$1 -> voltage:$2,rpm:$3",
  ])("are read in the form %j", (form) => {
    const lines = samples.map((row) => form.replace(/\$(\d)/g, (_, i) => row[i - 1]).replace(".00 ->", ".000 ->"));
    expect(read(["Motor test 2", "Baud:9600", ...lines].join("\n"), PLANT)).toMatchObject({
      log: expected,
      warnings: "",
    });
  });

  it("may have their labels only once, before lines of values", () => {
    const { log } = read(`millis:\tvoltage:\trpm:\n${samples.map((row) => row.join("\t")).join("\n")}`, PLANT);
    expect(log).toEqual(expected);
  });

  it("may change order, be cut at both ends, and have messages between them", () => {
    const text =
      "m:3\nmillis:0,voltage:0,rpm:0\nMotor on\nrpm:30,voltage:6,millis:20\nmillis:40,voltage:6,rpm:-60\nmillis:60,voltage:1";
    const { log, warnings } = read(text, PLANT);
    expect(log).toEqual(expected);
    expect(warnings).toMatch(/row 6 is cut short.*\nrow 3: "Motor on"/);
  });

  it("do not join a line that was cut at its start to the next", () => {
    const { log } = read(
      "rpm:99\nmillis:0,voltage:0,rpm:0\nmillis:20,voltage:6,rpm:30\nmillis:40,voltage:6,rpm:-60",
      PLANT,
    );
    expect(log).toEqual(expected);
  });

  it.each([
    ["u:1\nu:2", "--sample-period"],
    ["t:0,u:1\nt:1,u:nan\nt:2,u:1", 'line 2: "u" needs a number, but has "nan"'],
    ["t:0,u:1\nt:1\nt:2,u:1", 'line 2: "u" needs a number, but has none'],
    ["t:0,u:1 V\nt:1,u:5 mV\nt:2,u:1 V", '"u" needs a number'],
  ])("are refused for %j", (text, message) => expect(() => read(text)).toThrow(message));
});

describe("a log in chunks", () => {
  const inChunks = (bytes, size) =>
    function* () {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    };

  it("has the very numbers that Number gives, wherever it is cut", () => {
    const cell = fc.tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.integer({ min: -2, max: 17 }));
    const layout = fc.tuple(
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom("utf8", "utf16le"),
      fc.integer({ min: 20, max: 60 }),
    );
    const property = fc.property(
      fc.array(cell, { minLength: 1, maxLength: 30 }),
      layout,
      (numbers, [end, encoding, size]) => {
        const cells = numbers.map(([x, digits]) =>
          digits === -2 ? String(x) : digits < 0 ? x.toExponential(9) : x.toFixed(digits),
        );
        const lines = ["\ufefft,note,u", ...cells.map((x, i) => `${i / 8},${i % 5 ? "é" : `"a${end}b"`},${x}`)];
        const found = read(inChunks(Buffer.from(lines.join(end), encoding), 2 * size));
        expect(found.log.u).toEqual(cells.map(Number));
      },
    );
    fc.assert(property, { numRuns: 150 });
  });

  it("takes a column's decimal mark from a row far down", () => {
    const text = (last) => `t\tu\n${rowsOf(3000, (i) => `${i}\t1,250`)}\n3000\t${last}`;
    expect(read(text("0,5")).log.u[0]).toBe(1.25);
    expect(read(text("1,250.5")).log.u[0]).toBe(1250);
    expect(() => read(text("7"))).toThrow("--decimal");
  });

  it("names the line of an error far down", () => {
    const bytes = (cell) => Buffer.from(`t,u\r\n${rowsOf(3000, (i) => `${i},${i === 2900 ? cell : 1}\r`)}`);
    expect(() => read(inChunks(bytes("x"), 1001))).toThrow('line 2902: "u" needs a number');
    expect(() => read(inChunks(bytes("\x01"), 1001))).toThrow("line 2902: this is not text");
  });
});

it("warns of a clock that is written as HHMMSS, and not of plain seconds", () => {
  expect(read("time,u\n143058.5,1\n143059.5,2\n143100.5,3").warnings).toContain("HHMMSS");
  expect(read("time,u\n143058.5,1\n143059.5,2\n143060.5,3").warnings).toBe("");
});
