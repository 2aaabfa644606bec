import { Container, type HudNode, type StyleProp, flattenStyle, useFrame, useHud } from '@solid-hud/core'
import { effect } from '@solid-hud/core/solid'
import { $PROXY, type JSX, createMemo, untrack } from 'solid-js'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useBasicTheme } from '../theme/basics'
import { type MeterProps, shareOf, thresholdColor } from './share'

/** The props of `ProgressBar`. The fill takes the style's `color`. */
export interface ProgressBarProps
  extends
    MeterProps,
    WidgetProps<'fill' | 'ghost' | 'shield' | 'divider' | 'label', { readonly share: number }> {
  /** The way in which it fills; `right` by default. */
  direction?: 'right' | 'left' | 'up' | 'down' | undefined
  /** A number of equal segments, up to 100, or the shares at which to draw dividers. */
  segments?: number | readonly number[] | undefined
  /** Leaves a trail where value was just lost, which then drains. */
  ghost?: boolean | undefined
  /** An amount that is drawn after the value, and over its end when there is no room. */
  shield?: number | undefined
  /** Shown in the middle. */
  label?: JSX.Element
  /** Pulses while the filled share is below this. */
  pulseBelow?: number | undefined
}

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
const COVER = { position: 'absolute', inset: 0 } as const

function dividers(segments: ProgressBarProps['segments'] = 0): readonly number[] {
  if (typeof segments !== 'number') return segments
  const count = Math.min(100, Math.round(segments))
  return Array.from({ length: count - 1 }, (_, index) => (index + 1) / count)
}

/** A bar whose value is painted and never laid out. */
export function ProgressBar(props: ProgressBarProps): JSX.Element {
  const { screen } = useHud()
  const theme = useBasicTheme()
  const share = (): number => shareOf(props.value, props.max)
  const { Root, Part } = createParts('ProgressBar', props, {
    get share() {
      return share()
    },
  })
  /** Whether a prop is there, or could come through a spread. */
  const may = (key: keyof ProgressBarProps): boolean => key in props || $PROXY in props
  const hasLabel = (): boolean => 'label' in props
  const isUpright = (): boolean => props.direction === 'up' || props.direction === 'down'
  const corners = (): StyleProp => [
    { borderRadius: theme.radius.shape === 'bevel' ? 0 : theme.radius.small },
    // The layers follow the corners that the game gives to the track.
    pickCorners(props.style),
  ]

  /** Gives a function that paints a layer between two shares. Run it in an effect, as it reads the direction. */
  function painterOf(node: HudNode): (from: number, to: number) => void {
    let last: (typeof TRIMS)[keyof typeof TRIMS] | undefined
    let start = 0
    return (from, to) => {
      const trims = TRIMS[props.direction ?? 'right']
      if (last && last !== trims) for (const key of last) node.set(key, undefined)
      last = trims
      if (from || start) node.set(trims[0], from || undefined)
      start = from
      node.set(trims[1], 1 - to)
    }
  }

  function driveFill(node: HudNode): void {
    const paint = painterOf(node)
    effect(() => paint(0, share()))
    if (may('thresholds')) effect(() => node.set('color', thresholdColor(props.thresholds, share())))
    if (!may('pulseBelow')) return
    const isLow = createMemo(() => share() < (props.pulseBelow ?? 0) && !screen.reducedMotion)
    effect(() => {
      let time = 0
      if (!isLow()) return node.set('opacity', undefined)
      useFrame((deltaMs) =>
        node.set('opacity', 0.7 + 0.3 * Math.cos(((time += deltaMs) / PULSE_MS) * 2 * Math.PI)),
      )
    })
  }

  function driveGhost(node: HudNode): void {
    const paint = painterOf(node)
    const settled = createMemo(share)
    let trail = untrack(share)
    effect(() => {
      const target = settled()
      let wait = GHOST_WAIT_MS
      paint(0, (trail = screen.reducedMotion ? target : Math.max(trail, target)))
      if (trail === target) return
      const stop = useFrame((deltaMs) => {
        const drained = Math.min(deltaMs, Math.max(0, -(wait -= deltaMs))) / GHOST_DRAIN_MS
        paint(0, (trail = Math.max(target, trail - drained)))
        if (trail === target) stop()
      })
    })
  }

  function driveShield(node: HudNode): void {
    const paint = painterOf(node)
    effect(() => {
      const shield = shareOf(props.shield ?? 0, props.max)
      const from = Math.min(share(), 1 - shield)
      paint(from, from + shield)
    })
  }

  const Dividers = (): JSX.Element => (
    <>
      {dividers(props.segments).map((at) => {
        const along =
          `${(props.direction === 'left' || props.direction === 'up' ? 1 - at : at) * 100}%` as const
        const place = isUpright()
          ? { top: along, insetInline: 0, height: 2, marginTop: -1 }
          : { left: along, insetBlock: 0, width: 2, marginLeft: -1 }
        return (
          <Part
            name="divider"
            style={{ position: 'absolute', backgroundColor: theme.color.sunken, ...place }}
          />
        )
      })}
    </>
  )

  // A bar pays only for the layers that it was given props for.
  const layers = (): JSX.Element => [
    may('ghost') && (
      <>
        {props.ghost && (
          <Part
            name="ghost"
            ref={driveGhost}
            style={[COVER, corners(), { backgroundColor: theme.color.text, opacity: 0.7 }]}
          />
        )}
      </>
    ),
    <Part name="fill" ref={driveFill} style={[COVER, corners(), { backgroundColor: 'currentColor' }]} />,
    may('shield') && (
      <Part
        name="shield"
        ref={driveShield}
        style={[COVER, corners(), { backgroundColor: theme.color.focus, opacity: 0.75 }]}
      />
    ),
    may('segments') && <Dividers />,
    may('label') && (
      <Part
        name="label"
        style={[
          COVER,
          theme.text('caption'),
          {
            alignItems: 'center',
            justifyContent: 'center',
            whiteSpace: 'nowrap',
            color: theme.color.text,
            fontWeight: 700,
            fontVariantNumeric: 'tabular-nums',
            textOutline: { color: theme.color.sunken, width: 1.5 },
          },
        ]}
      >
        <Container style={{ position: 'absolute' }}>{props.label}</Container>
      </Part>
    ),
  ]

  return (
    <Root
      accessible={{
        role: 'progressbar',
        min: 0,
        max: 100,
        get value() {
          return Math.round(share() * 100)
        },
      }}
      style={[
        corners(),
        { color: theme.color.accent, backgroundColor: theme.color.sunken },
        isUpright() ? { width: 10, height: 100 } : { height: hasLabel() ? 20 : 10 },
      ]}
    >
      {untrack(layers)}
    </Root>
  )
}

function pickCorners(style: StyleProp): StyleProp {
  const flat = flattenStyle(style) as Record<string, unknown>
  const corners: Record<string, unknown> = {}
  for (const key in flat) if (key.endsWith('Radius') || key === 'cornerShape') corners[key] = flat[key]
  return corners
}
