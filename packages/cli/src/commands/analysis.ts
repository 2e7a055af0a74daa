import { Argument, type Command, Option } from "commander";
import type { AnalyzeFlags } from "../analyze-command.ts";
import type { IdentifyFlags } from "../identify/identify-command.ts";
import { onModel, withLogOptions } from "./shared.ts";
import { assignment, number, repeated } from "./values.ts";

export function addAnalysis(loopwire: Command): void {
  onModel(loopwire, "analyze", "linearize a flow or a model: poles, responses, margins and gains")
    .option("--from <signal>", "where the input is added (default: the model's inputs); repeatable", repeated)
    .option("--to <signal>", "the output (default: the model's outputs); repeatable", repeated)
    .option("--open <signal>", "cut the loops through it; repeatable", repeated)
    .option("--loop <signal>", "take the loop gain there, and its margins")
    .option("--at <seconds>", "run to this time first (default: 0)", number)
    .option("--with <input=value>", "hold an input of the model (default: 0); repeatable", assignment)
    .option("--trim", "use a steady state")
    .option("--hold <signal=value>", "what the steady state must have; repeatable", assignment)
    .option("--free <input>", "an input that the trim may choose; repeatable", repeated)
    .option("--guess <state=value>", "where the trim starts; repeatable", assignment)
    .option("--period <seconds>", "discretize, with the input held", number)
    .option("--lqr <Q; R>", "the optimal gain, from the diagonals of the weights")
    .option("--kalman <Q; R>", "the estimator's gain, from the diagonals of the covariances")
    .option("--place <poles>", 'the gain that places them, such as "-5, -2+3i"')
    .option("--json", "print the result as JSON")
    .option("--out <file>", "write .json or .html; repeatable", repeated)
    .action(async (path: string, flags: AnalyzeFlags) =>
      (await import("../analyze-command.ts")).analyzeCommand(path, flags),
    );
  withLogOptions(
    onModel(
      loopwire,
      "identify",
      "fit a DC motor, or the parameters of any model, to a logged run",
      new Argument("<log>", "a table: .csv or .xlsx"),
    ),
  )
    .option("--model <file>", "a flow (.json) or a model (.eq) to fit (default: a DC motor)")
    .option("--fit <names>", 'its parameters to find, as "a,b" or with guesses as "a=1,b=2"; repeatable', repeated)
    .addOption(
      new Option("--between <way>", "how inputs move between rows (default: the better fit)").choices([
        "held",
        "smooth",
      ]),
    )
    .addOption(
      new Option(
        "--speed <kind>",
        "a motor's speed is of its instant, or the mean since the row before (default: the better fit)",
      )
        .choices(["instant", "mean"])
        .conflicts("model"),
    )
    .addOption(new Option("--into <flow>", "the flow whose dc-motor takes the result").conflicts("model"))
    .addOption(new Option("--motor <name>", "pick one dc-motor from a flow that has several").conflicts("model"))
    .option("--save <file>", "write a copy of that flow, or of the model, with the result in it")
    .option("--json", "print the result as JSON")
    .option("--out <file>", "write .json or .html; repeatable", repeated)
    .action(async (path: string, flags: IdentifyFlags) =>
      (await import("../identify/identify-command.ts")).identifyCommand(path, flags),
    );
}
