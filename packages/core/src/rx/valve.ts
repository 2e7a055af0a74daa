/**
 * RxJS has no backpressure. Samples travel down a pipe within one call, though, so a block that is busy can find the
 * clock that is feeding it, and make that clock wait.
 */
export class Valve {
  /** That of the source whose sample is being passed on at this moment. */
  static current: Valve | undefined;

  /** How many blocks are still working on its samples. */
  holds = 0;

  static through<T>(valve: Valve | undefined, emit: () => T): T {
    const outer = Valve.current;
    Valve.current = valve;
    try {
      return emit();
    } finally {
      Valve.current = outer;
    }
  }
}
