// Which stored values depend on which, and so which nonlinearities lie on a path or on a feedback loop.
import { groupsOf, type Variable } from "@loopwire/core";
import { type Nonlinearity, presentInputsOf, type Tangent } from "../tangent/tangent.ts";
import type { LocalModel } from "./local-model.ts";

/** A nonlinearity in the equation of a stored value, with those of its inputs that this value feeds in turn. */
export interface OnLoop {
  readonly nonlinearity: Nonlinearity;
  readonly store: Variable;
  /** Whether those inputs and the stored value also lie on a loop that nothing blocks. */
  readonly isBypassed: boolean;
}

function reachable(seeds: Iterable<Variable>, next: (from: Variable) => Iterable<Variable>): Set<Variable> {
  const reached = new Set(seeds);
  for (const from of reached) for (const to of next(from)) reached.add(to);
  return reached;
}

export class SignalFlow {
  /** What the perturbations reach, themselves included. */
  readonly driven: ReadonlySet<Variable>;
  /** The stored values between the perturbations and the outputs, through blocked paths too. All that can move, if either is missing. */
  readonly scope: ReadonlySet<Variable>;
  /** Those, and all that feed them. */
  readonly upstream: ReadonlySet<Variable>;
  readonly #local: LocalModel;
  readonly #inputs: ReadonlyMap<Variable, ReadonlySet<Variable>>;
  readonly #hasPath: boolean;

  constructor(local: LocalModel) {
    const { equations, outputs, probed } = (this.#local = local);
    const stores = [...equations.keys()];
    const inputs = (this.#inputs = new Map(stores.map((store) => [store, presentInputsOf(equations.get(store)!)])));
    this.driven = reachable(probed.perturbations, (from) => stores.filter((store) => inputs.get(store)!.has(from)));
    const shown = reachable(
      outputs.flatMap((output) => [...presentInputsOf(output)]),
      (store) => inputs.get(store) ?? [],
    );
    this.#hasPath = probed.perturbations.length > 0 && outputs.length > 0;
    const moving = stores.filter((store) => !local.idle.has(store));
    this.scope = new Set(moving.filter((store) => !this.#hasPath || (this.driven.has(store) && shown.has(store))));
    const feeding = reachable(this.scope, (store) => inputs.get(store) ?? []);
    this.upstream = new Set(moving.filter((store) => feeding.has(store)));
  }

  /** The equations of the stored values in scope. */
  get equations(): Tangent[] {
    return [...this.scope].map((store) => this.#local.equations.get(store)!);
  }

  /** The nonlinearities between the perturbations and the outputs, or those on the loops if either is missing. */
  onPath(): Nonlinearity[] {
    if (!this.#hasPath) {
      const passing = this.equations.flatMap(({ nonlinearities }) =>
        [...nonlinearities].filter(({ isBlocking }) => !isBlocking),
      );
      return [...passing, ...this.onLoops().map(({ nonlinearity }) => nonlinearity)];
    }
    return [...this.equations, ...this.#local.outputs]
      .flatMap((tangent) => this.#significant(tangent))
      .filter(({ inputs }) => [...inputs].some((leaf) => this.driven.has(leaf)));
  }

  /** The blocking nonlinearities on the feedback loops in scope. */
  onLoops(): OnLoop[] {
    const { equations } = this.#local;
    const componentsBy = (inputsOf: (store: Variable) => Iterable<Variable>): Map<Variable, number> => {
      const groups = groupsOf([...this.scope], (store) => [...inputsOf(store)].filter((leaf) => this.scope.has(leaf)));
      return new Map(groups.flatMap((group, i) => group.map((store) => [store, i] as const)));
    };
    const whole = componentsBy((store) => this.#inputs.get(store)!);
    const linear = componentsBy((store) => equations.get(store)!.gradient.keys());
    // Latches and counters that feed only each other are logic, and no feedback loop.
    const dynamic = new Set(
      [...this.scope].filter((store) => !this.#local.memories.has(store)).map((store) => whole.get(store)),
    );
    return [...this.scope]
      .filter((store) => dynamic.has(whole.get(store)))
      .flatMap((store) =>
        this.#significant(equations.get(store)!).flatMap((nonlinearity) => {
          const fedBack = [...nonlinearity.inputs].filter((leaf) => whole.get(leaf) === whole.get(store));
          if (!nonlinearity.isBlocking || fedBack.length === 0) return [];
          return [{ nonlinearity, store, isBypassed: fedBack.every((leaf) => linear.get(leaf) === linear.get(store)) }];
        }),
      );
  }

  /** In u − clamp(u) with a clamp that passes its signal on elsewhere, as in an anti-windup scheme, nothing is cut. */
  #significant({ nonlinearities }: Tangent): Nonlinearity[] {
    const { equations, outputs } = this.#local;
    const isPassedOn = ({ node }: Nonlinearity): boolean =>
      [...equations.values(), ...outputs].some((tangent) =>
        [...tangent.nonlinearities].some(
          (other) => other.node === node && other.kind === "saturation" && !other.isBlocking,
        ),
      );
    return [...nonlinearities].filter((one) => one.kind !== "dead zone" || !isPassedOn(one));
  }
}
