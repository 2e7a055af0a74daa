// The editor's half of the nodes. The build puts it, bundled, in the module's HTML file.
import { html } from "@loopwire/report/view";
import { addAnalysisSidebar } from "./analysis-sidebar.ts";
import { followPalette, onRemoval, ownSet } from "./lifetime.ts";
import { watchForMistakes } from "./mistakes.ts";
import { claimTypes } from "./node-types.ts";
import { addNamedPorts } from "./ports/index.ts";
import { addSafetyBar } from "./safety-bar.ts";
import { addScheduleSidebar } from "./schedule/sidebar.ts";
import { addScopeSidebar } from "./scope/sidebar.ts";
import { addKeywordsToQuickAdd } from "./search.ts";
import { EDITOR_STYLES } from "./styles.ts";
import { wakeModelsInView } from "./wake-models.ts";

/** The build wraps the bundle in a function with this parameter, which lists the built-in types where the flow library reads them. */
declare const listTypes: (list: { registerType(type: string, look: { icon: string }): void }) => void;

function start(): void {
  const registerTypes = claimTypes();
  followPalette();
  const styles = document.head.appendChild(html("style", {}, EDITOR_STYLES));
  onRemoval(() => styles.remove());
  addNamedPorts();
  watchForMistakes();
  wakeModelsInView();
  addScopeSidebar();
  addAnalysisSidebar();
  addScheduleSidebar();
  addSafetyBar();
  addKeywordsToQuickAdd();
  const icons = new Map<string, string>();
  listTypes({ registerType: (type, { icon }) => icons.set(type, icon) });
  registerTypes(icons);
}

// After an install, the editor runs a module's script even if the runtime refused it, as it does a second copy of loopwire.
if (!ownSet.err) start();
