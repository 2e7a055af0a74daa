import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, it } from "vitest";

export const findProgram = (name: string) =>
  [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
    .flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)])
    .find((path) => existsSync(path));

/** A `describe` that skips without these system programs, and says what to install. */
export function describeWith(programs: string[], packages: string, name: string, tests: () => void) {
  describe(name, () => {
    if (programs.every(findProgram)) return tests();
    const advice = `needs ${programs.join(" and ")}: on Debian, apt install ${packages}`;
    console.warn(`Skipping "${name}", which ${advice}.`);
    it.skip(advice);
  });
}
