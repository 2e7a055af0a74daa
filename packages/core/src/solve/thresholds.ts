// The engine's thresholds that exported C has too. The two must take the same decisions.

/** A tick this close to an instant, as a fraction of the shortest period, happens at that instant. */
export const TICK_SLACK = 1e-7;
/** Triggered subsystems may set each other off this often at one instant. */
export const MAX_TICK_ROUNDS = 1000;
/** Of the search for a zero crossing. It needs 67 halvings at most, and makes one in every 8 evaluations at least. */
export const MAX_ROOT_EVALUATIONS = 600;

/** Crossings have piled up once this many in a row swing by less than the tolerance; or many more by not much above it. */
export const SHORT_STREAK = 3;
export const LONG_STREAK = 40;
/** What is not much above it, in tolerances. */
export const NEAR = 1000;
/** After this many slight crossings, rest is tried before another hold. */
export const RELAPSES = 8;
/** A pile-up that nothing has ended is tried again only once in this many crossings each way. */
export const RETRY_INTERVAL = 64;

/** Of Newton's method on an algebraic loop. */
export const MAX_ITERATIONS = 60;
export const MAX_HALVINGS = 40;
export const MAX_SWEEPS = 20;
/** A step this small beside its unknown is the last: the next would be below rounding. */
export const CONVERGED = 1e-14;
/** Where no step lowers the residual any more, it must be this small beside the terms that it is made of. */
export const ROUNDING_NOISE = 1e-11;
/** Where to start again, added to the guess, if all else fails. */
export const RESTARTS = [1, -1, 0.01, -0.01, 10, -10, 1e3, -1e3];
/** A pivot this much smaller than the rest of its row was counts as 0. */
export const NEGLIGIBLE = 1e-13;
