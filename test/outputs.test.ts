// What the commands leave behind when their output fails, or they are stopped.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { CLI, parseCsv, scratch } from "@test/cli";
import { DECAY, launch, until } from "@test/sweeping";
import { describe, expect, it } from "vitest";

const FILES = {
  "decay.eq": `${DECAY}input u = 0\noutput y = x + u\n`,
  "jobs.csv": "job,duration\na,1\n",
  "old.csv": "old",
  "old.json": "old",
  "old.html": "old",
};

function workplace() {
  const place = scratch(FILES);
  return {
    ...place,
    contents: () => Object.fromEntries(readdirSync(place.folder).map((name) => [name, place.read(name)])),
    /** No file can grow past 1 kB, which is how a disk that fills up behaves. */
    onFullDisk: (line: string) =>
      spawnSync("sh", ["-c", `ulimit -f 2; exec "$0" "$1" ${line}`, process.execPath, CLI], {
        cwd: place.folder,
        encoding: "utf8",
      }),
  };
}

describe("on a full disk", () => {
  it.each([
    "run decay.eq --every 5 --out old.html --out old.csv",
    "run decay.eq --every 5 --out old.csv --out old.html",
  ])("%s keeps the file that fits, and names the other", (line) => {
    const { onFullDisk, contents } = workplace();
    const { status, stderr } = onFullDisk(line);
    expect([status, stderr]).toEqual([1, "Wrote old.csv\nold.html: cannot be written: file too large.\n"]);
    const { "old.csv": table, "old.html": page, ...others } = contents();
    expect([parseCsv(table).length > 1, page]).toEqual([true, "old"]);
    expect(Object.keys(others).filter((name) => name.endsWith(".part"))).toEqual([]);
  });

  it("tune keeps the copy that fits, and prints its result", () => {
    const { onFullDisk, read } = workplace();
    const goal = '--find a=1..3 --minimize "integral(x)" --trials 20 --workers 0';
    const { status, stdout, stderr } = onFullDisk(`tune decay.eq ${goal} --out old.html --save tuned.eq`);
    expect([status, stderr]).toEqual([1, "Wrote tuned.eq\nold.html: cannot be written: file too large.\n"]);
    expect([stdout, read("tuned.eq")]).toEqual([
      expect.stringContaining("--set a="),
      expect.stringContaining("der(x)"),
    ]);
  });

  it.each([
    ["run decay.eq --out old.csv", "old.csv"],
    ["export decay.eq --out made/for/it", "made/for/it/decay.[ch]"],
  ])("%s replaces nothing and leaves nothing", (line, file) => {
    const { onFullDisk, contents } = workplace();
    const { status, stderr } = onFullDisk(line);
    expect(stderr).toMatch(new RegExp(`^${file}: cannot be written: file too large.\n$`));
    expect([status, contents()]).toEqual([1, FILES]);
  });

  it("standard output that is cut short is a failure", () => {
    const { status, stderr } = workplace().onFullDisk("blocks > list");
    expect([status, stderr]).toEqual([1, "loopwire: standard output cannot be written: file too large.\n"]);
  });
});

describe("with both pipes closed", () => {
  it.each([
    [0, "run decay.eq"],
    [1, "run decay.eq --set a=-1000"],
    [2, "run --unknown"],
  ])("the status is still %i for %s", async (status, line) => {
    const { child, ended } = launch(workplace().folder, line.split(" "));
    child.stdout.destroy();
    child.stderr.destroy();
    expect((await ended).status).toBe(status);
  });
});

it("a run whose terminal is closed keeps its rows, and leaves no draft", async () => {
  const { folder, contents } = workplace();
  const { child, ended } = launch(folder, "run decay.eq --stop 1e4 --every 1e-4 --pace 1 --out old.csv".split(" "));
  await until(() => Object.entries(contents()).some(([name, text]) => name.endsWith(".part") && text));
  child.kill("SIGHUP");
  expect((await ended).status).toBe(130);
  expect(Object.keys(contents()).sort()).toEqual(Object.keys(FILES).sort());
  const { t, x } = parseCsv(contents()["old.csv"]).at(-1);
  expect(x).toBeCloseTo(Math.exp(-t), 6);
});

describe.skipIf(process.platform === "win32")("after a Ctrl-C", () => {
  /** The first comes as soon as the command listens, and the code `then` follows it. */
  function interruptSchedule(then: string) {
    const { folder, contents } = workplace();
    const code = `let count = 0;
      const again = () => process.kill(process.pid, "SIGINT");
      const press = () => { process.emit("SIGINT", "SIGINT"); ${then} };
      process.on("newListener", (name) => name === "SIGINT" && count++ === 0 && queueMicrotask(press));`;
    const args = ["--import", `data:text/javascript,${encodeURIComponent(code)}`, CLI, "schedule", "jobs.csv"];
    const { signal, status } = spawnSync(process.execPath, [...args, "--out", "old.csv"], { cwd: folder });
    return [signal ?? status, contents()];
  }

  it("a second one ends the command at once, and leaves the old file and no draft", () => {
    const whenUnheard = 'process.on("removeListener", () => process.listenerCount("SIGINT") || again());';
    expect(interruptSchedule(whenUnheard)).toEqual(["SIGINT", FILES]);
  });

  it("the copy of it that npx forwards loses nothing", () => {
    expect(interruptSchedule("again();")).toEqual([130, { ...FILES, "old.csv": "job,start,end\na,0,1\n" }]);
  });
});
