import { call, type Expr } from "./expr.ts";

/** The results of a function that is not equations. It runs only where `isDue`; elsewhere they are 0. */
export function external(
  run: (args: number[]) => ArrayLike<number>,
  resultCount: number,
  isDue: Expr,
  args: readonly Expr[],
): Expr[] {
  const arity = 1 + args.length;
  return call(
    {
      resultCount,
      run(memory, at) {
        if (memory[at]) memory.set(run(Array.from(memory.subarray(at + 1, at + arity))), at + arity);
        else memory.fill(0, at + arity, at + arity + resultCount);
      },
    },
    [isDue, ...args],
  );
}
