import * as fs from "node:fs";
import { join } from "node:path";
import { scratch } from "@test/cli";
import { beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { checkOutputs } from "./check-outputs.ts";
import { checkWritable, writeWhole } from "./output-file.ts";

describe("an output file", () => {
  let at, read, listing;
  beforeEach(() => {
    const place = scratch({ "old.csv": "old" });
    [at, read] = [(name) => join(place.folder, name), place.read];
    listing = () => fs.readdirSync(place.folder, { recursive: true }).sort();
    const quiet = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => quiet.mockRestore());
  });

  it("keeps the permissions of the one that it replaces", () => {
    for (const mode of [0o600, 0o666]) {
      fs.chmodSync(at("old.csv"), mode);
      writeWhole([[at("old.csv"), "new"]]);
      expect([read("old.csv"), fs.statSync(at("old.csv")).mode & 0o777]).toEqual(["new", mode]);
    }
  });

  it.each(["old.csv", "yet/to come.csv"])("is written through a symbolic link to %s", (target) => {
    fs.symlinkSync(target, at("link.csv"));
    writeWhole([[at("link.csv"), "new"]]);
    expect([fs.readlinkSync(at("link.csv")), read(target)]).toEqual([target, "new"]);
  });

  it("may have the longest name that the system allows", () => {
    const name = `${"n".repeat(251)}.csv`;
    writeWhole([[at(name), "new"]]);
    expect(read(name)).toBe("new");
  });

  it.each([
    ["folder.csv", "it is a folder"],
    ["old.csv/inside.csv", "not a directory"],
    ["ring.csv", "too many symbolic links"],
  ])("at %s is refused, and so no other is replaced and no folder is left", (name, cause) => {
    fs.mkdirSync(at("folder.csv"));
    fs.symlinkSync("ring.csv", at("ring.csv"));
    const texts = ["old.csv", "a/b/one.csv", "a/b/two.csv", name].map((each) => [at(each), "new"]);
    expect(() => writeWhole(texts)).toThrow(`${at(name)}: cannot be written: ${cause}`);
    expect([read("old.csv"), fs.readdirSync(at(".")).sort()]).toEqual(["old", ["folder.csv", "old.csv", "ring.csv"]]);
  });

  it("that is only tried leaves nothing, and no listener", () => {
    const listeners = process.listenerCount("SIGINT");
    checkWritable([at("a/b/new.csv")]);
    expect([listing(), process.listenerCount("SIGINT")]).toEqual([["old.csv"], listeners]);
  });

  it("may not be an input, by any path", () => {
    fs.symlinkSync(".", at("here"));
    fs.symlinkSync("new.csv", at("link.csv"));
    expect(() => checkOutputs([at("here/old.csv")], [".csv"], [at("old.csv")])).toThrow("overwrite");
    expect(checkOutputs(["new.csv", "here/new.csv", "link.csv"].map(at), [".csv"], [])).toHaveLength(1);
  });
});
