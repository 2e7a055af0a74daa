// Compiles the sketch with Debian's Arduino packages, into firmware/loopwire.hex or the file that is named.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folder = mkdtempSync(join(tmpdir(), "loopwire-firmware-"));
try {
  execFileSync(
    "arduino-builder",
    [
      ...["-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder"],
      ...["-tools", "/usr/bin", "-fqbn", "arduino:avr:uno", "-build-path", folder],
      // Debian's compiler lacks a macro that the Arduino core uses.
      ...["-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__"],
      "firmware/loopwire/loopwire.ino",
    ],
    { stdio: "inherit" },
  );
  const hex = readFileSync(join(folder, "loopwire.ino.hex"), "utf8");
  writeFileSync(process.argv[2] ?? "firmware/loopwire.hex", hex.replaceAll("\r", ""));
} finally {
  rmSync(folder, { recursive: true });
}
