// `build-firmware.js [OUT.hex [SKETCH.ino]]` compiles a sketch with Debian's Arduino packages: by default, the plain firmware.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

const [, , out = "firmware/loopwire.hex", sketch = "firmware/loopwire/loopwire.ino"] = process.argv;
const folder = mkdtempSync(join(tmpdir(), "loopwire-firmware-"));
try {
  execFileSync(
    "arduino-builder",
    [
      ...["-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder"],
      ...["-tools", "/usr/bin", "-fqbn", "arduino:avr:uno", "-build-path", folder],
      // Debian's compiler lacks a macro that the Arduino core uses.
      ...["-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__"],
      sketch,
    ],
    { stdio: "inherit" },
  );
  const hex = readFileSync(join(folder, `${basename(sketch)}.hex`), "utf8");
  writeFileSync(out, hex.replaceAll("\r", ""));
} finally {
  rmSync(folder, { recursive: true });
}
