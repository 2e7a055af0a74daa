import { positive } from "@loopwire/core";

export const sampleTime = positive(0.1, "sample period", "s");
