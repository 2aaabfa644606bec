import { useFrame } from '@solid-hud/core'
import { untrack } from '@solid-hud/core/reactive'

/** The props of a readout that measures time. */
export interface ClockProps {
  /** Gives the game's own time in milliseconds, and is read in each frame. The HUD's clock by default. */
  clock?: (() => number) | undefined
}

/** Calls `advance` in each frame with the time that has passed, which is negative if the game has rewound. */
export function useClock(props: ClockProps, advance: (deltaMs: number) => void): void {
  let last = untrack(() => props.clock?.())
  useFrame((deltaMs) => {
    const now = props.clock?.()
    // A clock that has no time to give, as between levels, stands still.
    if (props.clock && !Number.isFinite(now)) return
    const before = Number.isFinite(last) ? last : now
    last = now
    advance(now === undefined ? deltaMs : now - before!)
  })
}

/** A time as `m:ss` or `h:mm:ss`, with some digits after the seconds. */
export function clockText(ms: number, decimals: number, round: (value: number) => number): string {
  if (ms === Infinity) return '∞'
  const ticks = round(ms / 10 ** (3 - decimals))
  const seconds = Math.floor(ticks / 10 ** decimals)
  const pad = (value: number, length = 2): string => String(Math.floor(value)).padStart(length, '0')
  const minutes =
    seconds < 3600 ? pad(seconds / 60, 1) : `${pad(seconds / 3600, 1)}:${pad((seconds / 60) % 60)}`
  return `${minutes}:${pad(seconds % 60)}${decimals ? `.${pad(ticks % 10 ** decimals, decimals)}` : ''}`
}
