/** Tells the game of a failure. It never throws. */
export type Reporter = (error: unknown) => void

/** A reporter that calls the game's `onError`, or logs if there is none. What `onError` throws is logged too. */
export function createReporter<Failure = unknown>(
  onError: ((error: Failure) => void) | undefined,
): (error: Failure) => void {
  return (error) => {
    try {
      if (onError) onError(error)
      else console.error(error)
    } catch (failure) {
      console.error(failure)
    }
  }
}

/** What a thrown value says. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
