// What moves the layers of a `ProgressBar`. Each paints by trimming a node that covers the whole bar.
import { type HudNode, useFrame, useHud } from '@solid-hud/core'
import { $PROXY, bind, createMemo, peek, watch } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import type { ProgressBarProps } from './progress-bar'
import { shareOf, thresholdColor } from './share'

/** The property that trims each end of the fill: first its start, then its end. */
const TRIMS = {
  right: ['trimLeft', 'trimRight'],
  left: ['trimRight', 'trimLeft'],
  up: ['trimBottom', 'trimTop'],
  down: ['trimTop', 'trimBottom'],
} as const
const GHOST_WAIT_MS = 350
/** The time that the ghost takes to cross the whole bar. */
const GHOST_DRAIN_MS = 1400
const PULSE_MS = 700

/** Whether a prop is there, or could come through a spread. */
export const may = (props: ProgressBarProps, key: keyof ProgressBarProps): boolean =>
  key in props || $PROXY in props

export const filled = (props: ProgressBarProps): number => shareOf(props.value, props.max)

/** Gives a function that paints a layer between two shares. The layer is painted again when the direction changes. */
function painterOf(props: ProgressBarProps, node: HudNode): (from: number, to: number) => void {
  let trims: (typeof TRIMS)[keyof typeof TRIMS] = TRIMS.right
  let start = 0
  let end = 1
  function paint(from: number, to: number): void {
    if (from || start) node.set(trims[0], from || undefined)
    node.set(trims[1], 1 - to)
    start = from
    end = to
  }
  function turn(direction: ProgressBarProps['direction']): void {
    for (const key of trims) node.set(key, undefined)
    trims = TRIMS[direction ?? 'right']
    paint(start, end)
  }
  if (may(props, 'direction')) bind(() => props.direction, turn)
  return paint
}

export function driveFill(props: ProgressBarProps, node: HudNode): void {
  const paint = painterOf(props, node)
  bind(
    () => filled(props),
    (share) => paint(0, share),
  )
  if (may(props, 'thresholds'))
    bind(
      () => thresholdColor(props.thresholds, filled(props)),
      (color) => node.set('color', color),
    )
  if (may(props, 'thresholds') && may(props, 'sprites'))
    bind(
      () => props.sprites?.fill && thresholdColor(props.thresholds, filled(props)),
      (color) => node.set('tint', color),
    )
  if (!may(props, 'pulseBelow')) return
  const { screen } = useHud()
  const isLow = createMemo(() => filled(props) < (props.pulseBelow ?? 0) && !screen.reducedMotion)
  watch(isLow, (pulses) => {
    let time = 0
    if (!pulses) return node.set('opacity', undefined)
    useFrame((deltaMs) => {
      time += deltaMs
      node.set('opacity', 0.7 + 0.3 * Math.cos((time / PULSE_MS) * 2 * Math.PI))
    })
  })
}

export function driveGhost(props: ProgressBarProps, node: HudNode): void {
  const { screen } = useHud()
  const paint = painterOf(props, node)
  const share = createMemo(() => filled(props))
  let trail = peek(share) ?? 0
  watch(
    () => ({ target: share(), isStill: screen.reducedMotion }),
    ({ target, isStill }) => {
      let wait = GHOST_WAIT_MS
      trail = isStill ? target : Math.max(trail, target)
      paint(0, trail)
      if (trail === target) return
      const stop = useFrame((deltaMs) => {
        wait -= deltaMs
        const drainingMs = clamp(-wait, 0, deltaMs)
        trail = Math.max(target, trail - drainingMs / GHOST_DRAIN_MS)
        paint(0, trail)
        if (trail === target) stop()
      })
    },
  )
}

export function driveShield(props: ProgressBarProps, node: HudNode): void {
  const paint = painterOf(props, node)
  watch(
    () => ({ shield: shareOf(props.shield ?? 0, props.max), fill: filled(props) }),
    ({ shield, fill }) => {
      const from = Math.min(fill, 1 - shield)
      paint(from, from + shield)
    },
  )
}
