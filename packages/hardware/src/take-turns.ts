import type { Connection } from "@loopwire/core";

interface Turn {
  readonly board: unknown;
  readonly ended: AbortSignal;
  readonly freed: Promise<void>;
}

const turns = new Set<Turn>();

/**
 * To unsubscribe takes no time, but to let go of a board does, and `repeat`, `retry` and `switchMap` subscribe again at once.
 * So this connects once the runs on the same `board` that have `ended` are off it.
 */
export async function inTurn(
  board: unknown,
  ended: AbortSignal,
  connect: () => Promise<Connection>,
): Promise<Connection> {
  const leaving = [...turns].filter((other) => other.board === board && other.ended.aborted);
  let free!: () => void;
  const turn = { board, ended, freed: new Promise<void>((resolve) => (free = resolve)) };
  turns.add(turn);
  void turn.freed.then(() => turns.delete(turn));
  try {
    for (const { freed } of leaving) await freed;
    ended.throwIfAborted();
    const connection = await connect();
    return { ...connection, close: () => connection.close().finally(free) };
  } catch (error) {
    free();
    throw error;
  }
}
