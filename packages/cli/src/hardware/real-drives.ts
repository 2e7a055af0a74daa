import { describeTiming, type RigOptions, type Timing } from "@loopwire/core";
import type { FlowModel } from "@loopwire/flow";
import type { DriveSpec } from "@loopwire/hardware";
import { about } from "../failure.ts";

export interface RealDrives {
  readonly model: FlowModel;
  readonly rigging: RigOptions;
  /** Says how well the run kept time, once it is over. */
  report(): void;
}

/** Sets a model's drive by `--drive`, if that is given, and lets its real drives be connected. */
export async function realDrives(path: string, model: FlowModel, url: string | undefined): Promise<RealDrives> {
  const { connectBoard, followOnboard, openBoard, parseDriveUrl, withDrive } = await import("@loopwire/hardware");
  const parsed = url === undefined ? undefined : about("--drive", () => parseDriveUrl(url));
  const warn = (text: string): void => console.error(`${path}: warning: ${text}`);
  let timing: Timing | undefined;
  let isOver = false;
  return {
    model: parsed ? { ...model, diagram: about(path, () => withDrive(model.diagram, parsed)) } : model,
    rigging: {
      delegate: followOnboard,
      async connect(device, timekeeper, _, ended) {
        const spec = device.spec as DriveSpec;
        const connection = await connectBoard(
          await openBoard(spec, timekeeper, parsed?.credentials, ended),
          spec,
          timekeeper,
          { warn, ended },
        );
        const doing = device.leads ? "Running on the board at" : "Driving";
        const wiring = spec.link === "serial" || spec.link === "onboard" ? `, with the wiring ${spec.wiring}` : "";
        if (!isOver) console.error(`${doing} ${spec.address} at ${spec.rate} Hz${wiring}. Ctrl-C stops the motors.`);
        return connection;
      },
      onTiming: (latest) => (timing = latest),
    },
    report() {
      isOver = true;
      if (timing) console.error(`Real time: ${describeTiming(timing)}.`);
    },
  };
}
