import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { controllerOf } from "@loopwire/codegen";
import { partOf } from "@loopwire/core";
import { example } from "@test/bench";
import { buildAndRun, describeWithC, execute, expectSameRows, folderOf, SANITIZED, STRICT } from "@test/c";
import { EXAMPLES, parseCsv, readProjectFile, ROOT, scratch } from "@test/cli";
import { describeWith } from "@test/programs";
import { expectNear, model } from "@test/run";
import { describe, expect, it } from "vitest";

const robotAt = (hertz: number, options = {}) =>
  controllerOf(partOf(example("robot", { relayRate: hertz }).diagram), {
    name: "robot",
    float: true,
    step: 1 / hertz,
    ...options,
  });

describeWithC("the paper's controller, in float, on a robot that is written by hand", () => {
  async function drive(hertz: number, seconds: number, options?) {
    const main = `
      #include <stdio.h>
      typedef double plant_real;
      #define take_step robot_step
      #include "loop.h"
      int main(void) {
        static loop l;
        double distance = 0, rim = 0;
        if (start_loop(&l)) return 1;
        for (long i = 1; i <= ${seconds * hertz}; i++) {
          if (go_on(&l)) return 1;
          if (i % 50) continue;
          distance = fmax(distance, distance_at(&l, i * ROBOT_STEP));
          rim = fmax(rim, r * fabs(l.sum[ANGLE_R] - (double)l.out.desiredAngleR));
        }
        printf("distance,rim,t,k\\n%g,%g,%.9g,%g\\n", distance, rim, (double)l.controller.t, (double)l.out.W2R);
        return 0;
      }`;
    const files = [
      ...robotAt(hertz, options).files,
      ["loop.h", readProjectFile("test/data/robot-loop.c")],
      ["main.c", main],
    ];
    return parseCsv((await buildAndRun(files, ["-O2", "-Wno-shadow"])).stdout)[0];
  }

  it("is within 1 mm of the path for the whole run", async () => {
    const { distance, k } = await drive(20000, 40);
    expect(distance).toBeLessThan(1e-3);
    expectNear(k, 0.8, 0.01);
  });

  it("keeps time, and its wheels within 1 mm, for an hour", async () => {
    const { distance, rim, t } = await drive(5000, 3600, { solver: "euler" });
    expect(t).toBe(3600);
    expect(rim).toBeLessThan(1e-3);
    // The law has no measure of position. A clock that was 10 ms out would put the robot this far off.
    expect(distance).toBeLessThan(9e-3);
  });
});

describeWithC("a controller", () => {
  it("is tuned between steps, refuses a bad value, and latches a fault with its outputs at 0", async () => {
    const { files } = controllerOf(partOf(example("motor-speed", { kp: 0.5, ki: 0 }).diagram), { name: "pid" });
    const main = `
      #include <math.h>
      #include <stdio.h>
      #include "pid.h"
      static pid_state s;
      static void step(double speed) {
        const pid_inputs in = {.speed = speed};
        pid_outputs out;
        const int status = pid_step(&s, &in, &out);
        printf("%d %g\\n", status, out.voltage);
      }
      int main(void) {
        pid_parameters p;
        const pid_inputs still = {0};
        pid_defaults(&p);
        pid_init(&s, &p, &still);
        step(-4);
        p.U = 1.5;
        pid_tune(&s, &p);
        step(-4);
        p.PID_N = -1, p.U = 12;
        const int status = pid_tune(&s, &p);
        printf("%d %s\\n", status, pid_explain(&s));
        step(-4);
        step((double)NAN);
        step(-4);
        puts(pid_explain(&s));
        return 0;
      }`;
    expect((await buildAndRun([...files, ["main.c", main]])).stdout.split("\n")).toEqual([
      "0 2",
      "0 1.5",
      `3 "PID", setting "N": the bandwidth of the derivative's filter must be above 0.`,
      "0 1.5",
      "2 0",
      "2 0",
      '"Motor": the output "speed" is not finite.',
      "",
    ]);
  });

  it("is called as the manual shows", async () => {
    const [, sample] = /```c\n([^]*?)```/.exec(readProjectFile("docs/export.md"));
    const { files } = controllerOf(partOf(example("motor-speed").diagram), { name: "pid", float: true });
    expect((await buildAndRun([...files, ["main.c", sample]])).stdout).toBe(/\/\/ (.*\n)/.exec(sample)[1]);
  });

  it("holds its inputs through a step", async () => {
    const { files } = controllerOf(partOf(model("input u\nstate x = u\nder(x) = -x + u")), { name: "lag", step: 0.01 });
    const main = `
      #include <stdio.h>
      #include "lag.h"
      int main(void) {
        lag_state s;
        lag_parameters p;
        lag_outputs out;
        lag_defaults(&p);
        lag_init(&s, &p, &(lag_inputs){3});
        for (int k = 0; k <= 100; k++) lag_step(&s, &(lag_inputs){1}, &out);
        printf("%.17g", out.x);
        return 0;
      }`;
    expectNear(Number((await buildAndRun([...files, ["main.c", main]])).stdout), 1 + 2 / Math.E, 1e-10);
  });

  it.each([false, true])("keeps time for a day at a step that is no simple fraction; float: %s", async (float) => {
    const options = { name: "day", step: 0.000333333333333333, float };
    const main = `
      #include <stdio.h>
      #include "day.h"
      int main(void) {
        day_state s;
        day_parameters p;
        day_outputs out;
        const day_inputs in = {0};
        day_defaults(&p);
        day_init(&s, &p, &in);
        s.ticks = 3000 * 86400 - 1;
        day_step(&s, &in, &out);
        printf("%.17g", (double)s.t);
        return 0;
      }`;
    const { files } = controllerOf(partOf(model("output y = t")), options);
    expectNear(Number((await buildAndRun([...files, ["main.c", main]])).stdout), 86400, float ? 3e-7 : 1e-14);
  });

  it("of each example has no variable outside its state, and calls nothing but math.h", async () => {
    const names = EXAMPLES.map((file) => file.replace(".json", ""));
    const files = names.flatMap((name) => [...controllerOf(partOf(example(name).diagram), { name }).files]);
    const folder = folderOf(files);
    const built = await execute(
      "cc",
      [...STRICT, "-c", ...files.map(([name]) => name).filter((name) => name.endsWith(".c"))],
      folder,
    );
    expect([built.code, built.stderr]).toEqual([0, ""]);
    const { stdout } = await execute(
      "nm",
      readdirSync(folder).filter((name) => name.endsWith(".o")),
      folder,
    );
    const symbols = [...stdout.matchAll(/ (\w) (\S+)$/gm)];
    expect(new Set(symbols.map(([, kind]) => kind))).toEqual(new Set("TtrU"));
    // A compiler may copy a struct with memcpy.
    const MATH =
      /^_*(a?(sin|cos|tan)h?|atan2|exp|log\d*|pow|sqrt|cbrt|fabs|fmod|floor|ceil|trunc|round|memcpy|stack_chk_fail)$/;
    expect(symbols.filter(([, kind, name]) => kind === "U" && !MATH.test(name)).map(([line]) => line)).toEqual([]);
  });
});

describeWith(["arm-none-eabi-gcc"], "gcc-arm-none-eabi libnewlib-dev", "for a Cortex-M4F", () => {
  it("the paper's controller compiles, with no arithmetic in double", async () => {
    const folder = folderOf(robotAt(5000).files);
    const chip = ["-mcpu=cortex-m4", "-mthumb", "-mfpu=fpv4-sp-d16", "-mfloat-abi=hard", "-O2"];
    const built = await execute("arm-none-eabi-gcc", [...STRICT, ...chip, "-S", "-o", "-", "robot.c"], folder);
    expect([built.code, built.stderr]).toEqual([0, ""]);
    expect(built.stdout).toContain("vmul.f32");
    expect(built.stdout).not.toMatch(/__aeabi_(d|\w+2d)/);
  });
});

describeWithC("loopwire export --main", () => {
  it("takes run's flags, and prints run's CSV", async () => {
    const { folder, loopwire, read } = scratch({
      "My tank.eq": "param k = 1\ninput inflow\nstate level = 0\nder(level) = inflow - k * sqrt(max(level, 0))",
      "in.csv": "t,inflow\n0,1\n0.7531,0.2\n",
    });
    const flags = [
      "My tank.eq",
      ..."--solver heun --step 0.01 --stop 2 --every 0.1 --set k=0.5 --input in.csv".split(" "),
    ];
    expect(loopwire("export", ...flags, "--main", "--out", "c").status).toBe(0);
    expect(readdirSync(join(folder, "c"))).toEqual(["main.c", "my_tank.c", "my_tank.h"]);
    loopwire("run", ...flags, "--out", "run.csv");
    const files = readdirSync(join(folder, "c")).map((name) => [name, read(`c/${name}`)]);
    expectSameRows(parseCsv((await buildAndRun(files, SANITIZED)).stdout), parseCsv(read("run.csv")), 1e-12);
  });
});

describe("loopwire export", () => {
  it.each([
    [["--solver", "auto"], "--solver must be rk4, heun or euler"],
    [["--stop", "3"], "--stop is for a run, so it needs --main"],
    [["--main", "--drive", "serial:COM3"], '"Motor": a real drive cannot be exported'],
    [["--main", "--float", "--every", "0.0015"], "the time between rows, 0.0015 s, must be a whole number of steps"],
  ])("refuses %j, and writes nothing", (flags, message) => {
    const { folder, loopwire } = scratch();
    const { status, stderr } = loopwire("export", join(ROOT, "flows/motor-speed.json"), "--out", "c", ...flags);
    expect([status, stderr, readdirSync(folder)]).toEqual([2, expect.stringContaining(message), []]);
  });

  it.each([
    ["main.c", "--main"],
    ["pid.ino", "--target=arduino"],
  ])("does not replace a %s that was written by hand", (name, flag) => {
    const { folder, loopwire, read } = scratch();
    mkdirSync(join(folder, "pid"));
    writeFileSync(join(folder, "pid", name), "/* Mine. */");
    const { status, stderr } = loopwire("export", join(ROOT, "flows/speed-loop.json"), "--out", "pid", flag);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`${name}: loopwire did not write this`)]);
    expect([readdirSync(join(folder, "pid")), read(`pid/${name}`)]).toEqual([[name], "/* Mine. */"]);
  });

  it("replaces an earlier export, and names a main.c that no longer fits", () => {
    const { loopwire } = scratch({ "a.eq": "output y = t" });
    for (const flags of [["--main"], ["--main", "--float"], ["--name", "b"]]) {
      const { status, stderr } = loopwire("export", "a.eq", "--out", ".", ...flags);
      expect([status, stderr]).toEqual([0, expect.not.stringContaining("warning")]);
    }
    expect(loopwire("export", "a.eq", "--out", ".").stderr).toContain("main.c: warning: it is left from an earlier");
  });
});
