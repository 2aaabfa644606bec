/** A token bucket. Each call takes one token and gives the share that is left, or -1 if there was none. */
export function createRateLimit(perSecond: number, burstSeconds: number, now: () => number): () => number {
  if (perSecond === Infinity) return () => 1
  const capacity = Math.max(1, perSecond * burstSeconds)
  let tokens = capacity
  let last = now()
  return () => {
    const time = now()
    tokens = Math.min(capacity, tokens + (Math.max(0, time - last) * perSecond) / 1000)
    last = time
    return tokens < 1 ? -1 : --tokens / capacity
  }
}
