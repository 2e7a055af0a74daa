// The two blocks whose equations are the user's own.
import { ModelError, quote, within } from "../errors.ts";
import type { Declared, RequiredInputs } from "../language/declared-names.ts";
import { isBuiltIn } from "../language/lower.ts";
import { parseEquations } from "../language/parse-equations.ts";
import { parseQuantity, type Quantity } from "../language/parse-expression.ts";
import { isName } from "../language/tokenize.ts";
import type { Block } from "./block.ts";
import { factoryOf, type Typed } from "./configure.ts";
import { equationsShape } from "./equations-shape.ts";
import { code, flag, list, overrides, type SettingsOf, text } from "./params.ts";

const equationsParams = {
  text: code("input u\nstate x = 0\nder(x) = u - x\noutput y = x", "the equations, one statement a line"),
  params: overrides("new values for the text's `param` lines"),
  logStates: flag(false, "log every state as a column"),
};

type MakeEquations = <const Text extends string>(settings: {
  readonly text: Text;
  readonly params?: { readonly [Name in NoInfer<Declared<Text, "param">>]?: Quantity };
  readonly logStates?: boolean;
}) => Block<RequiredInputs<Text>, Declared<Text, "input">, Declared<Text, "output">, Declared<Text, "param">>;

/** A block written in the equation language. Its ports, and their types, follow its text. */
export const equations = factoryOf({
  name: "equations",
  category: "math",
  keywords: ["ODE", "differential equation", "MATLAB Function", "S-Function", "code"],
  symbol: "ẋ=",
  summary: "A block written in the equation language. Its ports follow its text.",
  formula: "der(x) = f(x, u, t)\nnext(n) = g(n, u, t)\ny = h(x, n, u, t)",
  params: equationsParams,
  shapeOf(settings) {
    const { text, params, logStates } = settings as SettingsOf<typeof equationsParams>;
    return equationsShape(parseEquations(text), { overrides: params, logStates, isUserText: true });
  },
}) as Typed as Typed<MakeEquations>;

const expressionParams = {
  formula: text("t", "an expression of the inputs, the model's parameters and t"),
  inputs: list([], "the names of the inputs"),
};

export function checkInputNames(inputs: readonly string[]): void {
  const unfit = inputs.find((name) => !isName(name) || isBuiltIn(name));
  if (unfit !== undefined) throw new ModelError(`${quote(unfit)} cannot name an input.`, { setting: "inputs" });
}

type MakeExpression = <const In extends string = never>(settings: {
  readonly formula: string;
  readonly inputs?: readonly In[];
}) => Block<NoInfer<In>, never, "y" extends In ? "result" : "y", "formula">;

/** y = formula, of any inputs, of the model's parameters and of `t`. With no inputs it is a source. */
export const expression = factoryOf({
  name: "expression",
  category: "math",
  keywords: ["formula", "Fcn", "function"],
  symbol: "f",
  summary: "Any formula of its inputs, the model's parameters and t. With no inputs it is a source.",
  formula: "y = formula",
  params: expressionParams,
  shapeOf(settings) {
    const { formula, inputs } = settings as SettingsOf<typeof expressionParams>;
    checkInputNames(inputs);
    const place = { setting: "formula" };
    const syntax = within(place, () => parseQuantity(formula));
    const output = inputs.includes("y") ? "result" : "y";
    return {
      inputs: inputs.map((name) => ({ name })),
      outputs: [{ name: output }],
      isUserText: true,
      build: (builder) => new Map([[output, within(place, () => builder.lower(syntax))]]),
    };
  },
}) as Typed as Typed<MakeExpression>;
