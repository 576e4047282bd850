/** Returns the result of synchronous work, or null if it throws. It is for failures whose cause does not matter. */
export function attempt<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch {
    return null;
  }
}
