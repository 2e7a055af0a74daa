import { describeInBrowser } from "@test/browser";
import { PUBLISHED, useEditor } from "@test/editor";
import { describeLane, LANES } from "@test/node-red";
import { describeExamples } from "./examples.ts";
import { describeExport } from "./export.ts";
import { describeForms } from "./forms.ts";
import { describeInstruments } from "./instruments.ts";
import { describeJobTable } from "./job-table.ts";
import { describeLogTable } from "./log-table.ts";
import { describePalette } from "./palette.ts";
import { describePorts } from "./ports.ts";
import { describeRunning } from "./running.ts";
import { describeSavedFlows } from "./saved-flows.ts";

const SUITES = [
  describePalette,
  describePorts,
  describeJobTable,
  describeLogTable,
  describeInstruments,
  describeRunning,
  describeForms,
  describeExamples,
  describeSavedFlows,
];

/** The editor takes many seconds to load, so every suite uses one page. Pick a suite with -t. */
export const describeEditor = (lane) =>
  describeLane(lane, () =>
    describeInBrowser("the editor, under an admin root", (open) => {
      const shared = useEditor(lane, open, { httpAdminRoot: "/lab/red" }, PUBLISHED);
      for (const suite of SUITES) suite(shared);
      if (lane === LANES[0]) describeExport(shared);
    }),
  );
