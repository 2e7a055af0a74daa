/** Calls `cancel` if the run ends before `work` is settled. `cancel` must make `work` fail. */
export async function cancelable<T>(
  ended: AbortSignal | undefined,
  cancel: () => unknown,
  work: Promise<T>,
): Promise<T> {
  if (ended?.aborted) cancel();
  ended?.addEventListener("abort", cancel);
  try {
    return await work;
  } finally {
    ended?.removeEventListener("abort", cancel);
  }
}
