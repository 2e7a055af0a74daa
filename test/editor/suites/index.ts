import { describeInBrowser } from "@test/browser";
import { PUBLISHED, useEditor } from "@test/editor";
import { describeLane, LANES } from "@test/node-red";
import { describeEditing } from "./editing.ts";
import { describeExport } from "./export.ts";
import { describeInstruments } from "./instruments.ts";
import { describeJobTable } from "./job-table.ts";
import { describePalette } from "./palette.ts";
import { describePorts } from "./ports.ts";
import { describeSavedFlows } from "./saved-flows.ts";

/** The editor takes many seconds to load, so every suite uses one page. Pick a suite with -t. */
export const describeEditor = (lane) =>
  describeLane(lane, () =>
    describeInBrowser("the editor, under an admin root", (open) => {
      const shared = useEditor(lane, open, { httpAdminRoot: "/lab/red" }, PUBLISHED);
      for (const suite of [describePalette, describePorts, describeJobTable, describeInstruments, describeEditing])
        suite(shared);
      describeSavedFlows(shared);
      if (lane === LANES[0]) describeExport(shared);
    }),
  );
