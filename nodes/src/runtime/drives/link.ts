import { inTime, sleepUntil, wallClock } from "@loopwire/core";
import type { Board } from "@loopwire/hardware";
import { faultOf } from "../../protocol.ts";

/** In s. */
const POLL_PERIOD = 0.5;
const RETRY_PERIOD = 1;
const MOST_MISSES = 3;

/** Keeps a board connected, with its motors off, for as long as its drive is deployed. */
export class Link {
  /** Only while it answers. */
  board: Board | undefined;
  problem = "connecting…";
  /** A run has the board. */
  isLent = false;
  readonly #onChange: () => void;
  readonly #closed: Promise<void>;
  #hasEnded = false;

  constructor(open: () => Promise<Board>, onChange: () => void) {
    this.#onChange = onChange;
    this.#closed = this.#keepUp(open);
  }

  /** After a fault, the board counts as connected only once it has answered again. */
  takeBack(isInDoubt: boolean): void {
    this.isLent = false;
    this.#set(isInDoubt ? undefined : this.board, "checking the link…");
  }

  /** Resolves once the board is free for another link. */
  end(): Promise<void> {
    this.#hasEnded = true;
    return this.#closed;
  }

  async #keepUp(open: () => Promise<Board>): Promise<void> {
    const sleep = (seconds: number): Promise<void> => sleepUntil(wallClock, wallClock.now() + seconds);
    while (!this.#hasEnded) {
      let board: Board | undefined;
      try {
        board = await open();
        for (let misses = 0; !this.#hasEnded || this.isLent; await sleep(POLL_PERIOD)) {
          if (this.isLent) continue;
          misses = (await inTime(wallClock, POLL_PERIOD, board.read())) ? 0 : misses + 1;
          if (misses >= MOST_MISSES) throw new Error("the board does not answer.");
          if (misses === 0 && !this.board) this.#set(board, "");
        }
      } catch (error) {
        this.#set(undefined, faultOf(error).reason);
      }
      await board?.close();
      if (!this.#hasEnded) await sleep(RETRY_PERIOD);
    }
  }

  #set(board: Board | undefined, problem: string): void {
    [this.board, this.problem] = [board, problem];
    if (!this.#hasEnded) this.#onChange();
  }
}
