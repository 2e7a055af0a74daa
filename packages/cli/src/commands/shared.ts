// The flags that several commands take.
import { SOLVER_NAMES } from "@loopwire/core";
import { Argument, type Command, Option } from "commander";
import { assignment, number, repeated } from "./values.ts";

export const blocksOption = (): Option =>
  new Option("--blocks <module>", "a JavaScript module of your own blocks; repeatable").argParser(repeated);

export const encodingOption = (): Option =>
  new Option("--encoding <name>", "the encoding of the files read (default: detected)");

export const decimalOption = (): Option =>
  new Option("--decimal <mark>", "a table's decimal mark (default: detected)").choices(["point", "comma"]);

export const dateOrderOption = (): Option =>
  new Option("--date-order <order>", "of a date such as 01/02/2027 (default: detected)").choices(["dmy", "mdy"]);

export const sheetOption = (): Option =>
  new Option("--sheet <name>", "pick one table from a workbook that has several");

/** Adds the flags that say how a log is read. */
export const withLogOptions = (command: Command): Command =>
  command
    .option(
      "--column <name=header>",
      "read a signal from another column, by its header or its position from 1, as t=millis/1000 or speed=3; repeatable",
      assignment,
    )
    .option("--unit <name=unit>", "the unit of a signal's column, as t=ms or speed=rpm; repeatable", assignment)
    .option("--sample-period <seconds>", "the time between the rows of a log that has no time column", number)
    .addOption(dateOrderOption())
    .addOption(decimalOption())
    .addOption(sheetOption());

/** Adds a command that reads a model. */
export const onModel = (
  loopwire: Command,
  name: string,
  description: string,
  file = new Argument("<file>", "a flow (.json) or a model (.eq)"),
): Command =>
  loopwire
    .command(name)
    .description(description)
    .addArgument(file)
    .option("--set <name=expression>", "change a parameter, or a block's setting as Block.name; repeatable", assignment)
    .option("--tab <name>", "pick one model from a flow that has several")
    .addOption(encodingOption())
    .addOption(blocksOption());

/** Adds a command that runs one. */
export const onRuns = (loopwire: Command, name: string, description: string): Command =>
  withLogOptions(
    onModel(loopwire, name, description)
      .option("--stop <seconds>", "the stop time (default: 10)", number)
      .option("--every <seconds>", "the time between rows (default: a thousandth of the run)", number)
      .addOption(new Option("--solver <name>", "the solver (default: auto)").choices(SOLVER_NAMES))
      .option(
        "--step <seconds>",
        "the step of rk4, heun and euler (default: 0.001); the longest step of the others",
        number,
      )
      .option("--rtol <x>", "the relative tolerance (default: 1e-8)", number)
      .option("--atol <x>", "the absolute tolerance (default: 1e-10)", number)
      .option("--input <file.csv>", "feed the model's inputs from the columns of the same names"),
  );
