import { Argument, type Command, Option } from "commander";
import type { EmulateFlags } from "../hardware/emulate-command.ts";
import type { ProbeFlags } from "../hardware/probe-command.ts";
import { onModel } from "./shared.ts";
import { number, port } from "./values.ts";

export function addHardware(loopwire: Command): void {
  loopwire
    .command("probe")
    .description("check a new rig's link and encoders, with a brief and gentle pulse")
    .argument("<url>", "the drive, as run --drive takes it")
    .option("--motors <n>", "how many it has: 1 or 2", number, 2)
    .option("--duty <share>", "of the supply, at most 0.5", number, 0.25)
    .option("--yes", "do not ask before moving them")
    .action(async (url: string, flags: ProbeFlags) =>
      (await import("../hardware/probe-command.ts")).probeCommand(url, flags),
    );
  onModel(
    loopwire,
    "emulate",
    "run loopwire's firmware on an emulated Uno, wired to simulated motors",
    new Argument("[file]", "the flow whose drive is simulated (default: the reference robot)"),
  )
    .option("--port <number>", "serve its serial line on this TCP port, on loopback; 0 takes any free one", port, 1890)
    .addOption(
      new Option("--serial <port>", "put it on a serial port or a pseudo-terminal instead").conflicts(["port", "mqtt"]),
    )
    .addOption(new Option("--mqtt <url>", "put it on a broker instead, at mqtt://HOST/PREFIX").conflicts("port"))
    .addOption(
      new Option("--firmware <file.hex>", "run a sketch that export has written, once it is built").conflicts("mqtt"),
    )
    .option("--wiring <name>", "of its H-bridges: pwm-direction, enable-inputs or two-pwm (default: the flow's)")
    .action(async (path: string | undefined, flags: EmulateFlags) =>
      (await import("../hardware/emulate-command.ts")).emulateCommand(path, flags),
    );
}
