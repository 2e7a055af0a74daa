// The editor's half of the nodes. The build puts it, bundled, in the module's HTML file.
import { html } from "@loopwire/report/view";
import { addAnalysisSidebar } from "./analysis-sidebar.ts";
import { watchForMistakes } from "./mistakes.ts";
import { addNamedPorts } from "./ports/index.ts";
import { registerNodes } from "./register.ts";
import { addSafetyBar } from "./safety-bar.ts";
import { addScheduleSidebar } from "./schedule/sidebar.ts";
import { addScopeSidebar } from "./scope/sidebar.ts";
import { addKeywordsToQuickAdd } from "./search.ts";
import { EDITOR_STYLES } from "./styles.ts";
import { wakeModelsInView } from "./wake-models.ts";

document.head.append(html("style", {}, EDITOR_STYLES));
addNamedPorts();
watchForMistakes();
wakeModelsInView();
addScopeSidebar();
addAnalysisSidebar();
addScheduleSidebar();
addSafetyBar();
addKeywordsToQuickAdd();
registerNodes();
