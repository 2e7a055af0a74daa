import { openVirtualBoard } from "./serve.ts";
import type { VirtualBoard } from "./virtual-board.ts";

const DUTIES = [0, 0.5, -0.5];
const TICKS = 10;
/** Of the board, in 20 ms. */
const STEPS = 40;

/**
 * Drives a spare board, as fast as it goes. Until V8 has optimised the code of a moving board, the emulator is
 * slower than the clock, and a host would take its late answers for a fault.
 */
export async function warmUp(spare: VirtualBoard): Promise<void> {
  const tick = async (): Promise<void> => {
    for (let k = 0; k < STEPS; k++) spare.step();
    await new Promise(setImmediate);
  };
  let isOpening = true;
  const opening = openVirtualBoard(spare).finally(() => (isOpening = false));
  const boot = async (): Promise<void> => {
    while (isOpening) await tick();
  };
  const [host] = await Promise.all([opening, boot()]);
  for (const duty of DUTIES)
    for (let k = 0; k < TICKS; k++) {
      // The answers do not matter.
      void Promise.allSettled([host.read(), host.write([duty, -duty])]);
      await tick();
    }
}
