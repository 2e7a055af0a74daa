import { LANES } from "@test/node-red";
import { describeEditor } from "./suites/index.ts";

describeEditor(LANES[1]);
