// The model's parameters, as metrics, variations and bounds may name them.
import { locate, presentValue } from "@loopwire/analysis";
import { circuitOf, declarationsOf, evaluator, isParameter, lower, ModelError, type Names } from "@loopwire/core";
import { layer, NO_NAMES, parameterScope, type Part, type Signal, type Syntax } from "@loopwire/core";

/** Those in `varied` are replaced, in the expressions of the others too. */
export function parametersOf(part: Part, varied: ReadonlyMap<string, Signal> = new Map()): Names {
  const circuit = circuitOf(part);
  const own = circuit
    ? declarationsOf(circuit.params)
    : (("parameters" in part.shape ? part.shape.parameters : undefined) ?? []);
  const declarations = new Map([...own].filter(([name]) => !varied.has(name)));
  return parameterScope(declarations, layer(varied, NO_NAMES), {}, []);
}

/** The elements of an expression of the model's parameters. */
export function numbersOf(syntax: Syntax, parameters: Names): number[] {
  const valueOf = evaluator((leaf) => {
    if (!isParameter(leaf)) throw new ModelError("its values must not change with time.");
    return leaf.value;
  });
  const values = lower(syntax, parameters).map(valueOf);
  if (!values.every(Number.isFinite)) throw new ModelError(`its values must be finite, but are ${values.join(", ")}.`);
  return values;
}

/** What a parameter or a setting is in the model, if it is one number. */
export function presentOf(part: Part, name: string): number | undefined {
  try {
    const located = locate(part, name);
    if (located.quantity !== undefined) return presentValue(name, located);
    // A `param` line of equations.
    const owner = located.path.slice(0, -1).reduce((outer, id) => circuitOf(outer)!.members.get(id)!.part, part);
    const own = [{ kind: "name", name: located.path.at(-1)!, at: { column: 1 } }] as const;
    const values = numbersOf(own, parametersOf(owner));
    return values.length === 1 ? values[0] : undefined;
  } catch (error) {
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}
