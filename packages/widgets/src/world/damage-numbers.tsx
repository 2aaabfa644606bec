import { type Color, type HudNode, type NodeProps, Text, useFrame, useHud } from '@solid-hud/core'
import { For, type JSX, createMemo, createSignal, untrack } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import { giveHandle } from '../authoring/handle'
import { COVER, figures } from '../authoring/over-game'
import { createParts } from '../authoring/parts'
import { useNumbers } from '../locale/numbers'
import { useTheme } from '../theme/context'
import { type Projection, type WorldPoint, toScreen } from './projection'
import { IN_THE_WORLD } from './world-anchor'

/** How one damage number looks. */
export interface DamageOptions {
  /** The text colour by default, or the theme's `warning` for a critical hit. */
  color?: Color | undefined
  /** Makes it larger. */
  critical?: boolean | undefined
}

/** Feeds `DamageNumbers`. */
export interface DamageNumbersHandle {
  /** Shows a number or a word at a point in the world, which is copied. When the pool is full, the oldest gives way. */
  spawn(value: number | string, at: WorldPoint, options?: DamageOptions): void
  /** Hides them all. */
  clear(): void
  /** How many are alive. */
  readonly count: number
}

/** The props of `DamageNumbers`. */
export interface DamageNumbersProps extends NodeProps {
  /** Receives an object whose `spawn` shows a number. */
  handle: (handle: DamageNumbersHandle) => void
  /** How points reach the screen. Without this, they are in screen CSS pixels. */
  project?: Projection | undefined
  /** The most that are alive at once, up to 10,000; 256 by default. It is read once. */
  capacity?: number | undefined
  /** The milliseconds that each lives; 900 by default. */
  duration?: number | undefined
  /** The layout pixels that each rises; 56 by default. */
  rise?: number | undefined
}

interface Label extends WorldPoint {
  node?: HudNode
  text: () => string
  setText: (text: string) => void
  color: Color | undefined
  critical: boolean
  age: number
  shown: boolean
  /** From -1 to 1. */
  drift: number
}

const WIDTH = 240
const HEIGHT = 40
const WAIVERS = {
  ...IN_THE_WORLD,
  contrast: 'Damage numbers fade as they fly.',
  'small-text': 'Damage numbers grow as they appear.',
}
const LABEL = {
  position: 'absolute',
  left: 0,
  top: 0,
  visibility: 'hidden',
} as const
/** Steps of this size spread successive numbers evenly, with no randomness to upset a replay. */
const GOLDEN_RATIO = 0.618034
const FADE_FROM = 0.65
const POP_UNTIL = 0.12

function createLabel(): Label {
  const [text, setText] = createSignal('')
  return {
    x: 0,
    y: 0,
    z: undefined,
    text,
    setText,
    color: undefined,
    critical: false,
    age: 0,
    shown: false,
    drift: 0,
  }
}

/** Shows the damage of each hit as a number that flies up and fades. It reuses its nodes, so hits are cheap. */
export function DamageNumbers(props: DamageNumbersProps): JSX.Element {
  const { screen } = useHud()
  const theme = useTheme()
  const { Root } = createParts('DamageNumbers', props)
  const numbers = useNumbers()
  // A fixed size keeps a change of text from the layout around it.
  const labelSize = createMemo(() => ({ width: WIDTH * screen.textScale, height: HEIGHT * screen.textScale }))
  const capacity = clamp(Math.floor(untrack(() => props.capacity) ?? 256), 1, 10_000)
  const [pool, setPool] = createSignal<Label[]>([])
  const project = createMemo(() => props.project)
  const free: Label[] = []
  /** Oldest first. */
  const live: Label[] = []
  const scratch = { x: 0, y: 0 }
  let spawned = 0
  let root!: HudNode

  function take(): Label {
    const labels = untrack(pool)
    if (!free.length && labels.length < capacity) {
      free.push(
        ...Array.from({ length: Math.min(capacity - labels.length, labels.length || 16) }, createLabel),
      )
      setPool([...labels, ...free])
    }
    return free.pop() ?? live.shift()!
  }
  function retire(label: Label): void {
    label.node?.set('visibility', undefined)
    label.shown = false
    free.push(label)
  }

  function fly(deltaMs: number): void {
    if (!live.length) return
    const { duration = 900, rise = 56 } = props
    const { scale, reducedMotion } = screen
    const { x: left, y: top } = root.bounds
    const { width, height } = labelSize()
    const projection = project()
    let kept = 0
    for (let index = 0; index < live.length; index++) {
      const label = live[index]!
      const node = label.node!
      const before = label.age / duration
      if (!label.age) {
        node.set('color', label.color ?? (label.critical ? theme.color.warning : undefined))
        node.set('fontSize', label.critical ? Math.round(theme.font.large * 1.5) : undefined)
      }
      label.age += deltaMs
      const life = label.age / duration
      if (!(life < 1)) {
        retire(label)
        continue
      }
      live[kept++] = label
      const at = toScreen(label, projection, scratch)
      const shown = !!at && !at.behind
      if (shown !== label.shown) node.set('visibility', shown ? 'visible' : undefined)
      label.shown = shown
      if (!before || life >= FADE_FROM) node.set('opacity', Math.min(1, (1 - life) / (1 - FADE_FROM)))
      if (before < POP_UNTIL)
        node.set('scale', life < POP_UNTIL && !reducedMotion ? 0.5 + (0.6 * life) / POP_UNTIL : 1)
      if (!at) continue
      const flown = reducedMotion ? 0.5 : 1 - (1 - life) * (1 - life) * (1 - life)
      node.set('translateX', (at.x - left) / scale - width / 2 + label.drift * rise * 0.5 * flown)
      node.set('translateY', (at.y - top) / scale - height / 2 - rise * flown)
    }
    live.length = kept
  }
  useFrame(fly, { afterLayout: true })

  giveHandle(props, {
    spawn(value, at, options) {
      const label = take()
      label.x = at.x
      label.y = at.y
      label.z = at.z
      label.age = 0
      label.drift = ((++spawned * GOLDEN_RATIO) % 1) * 2 - 1
      label.color = options?.color
      label.critical = !!options?.critical
      label.setText(typeof value === 'number' ? untrack(() => numbers.format(value)) : String(value))
      live.push(label)
    },
    clear: () => live.splice(0).forEach(retire),
    get count() {
      return live.length
    },
  })

  return (
    <Root
      ref={(node) => {
        root = node
        numbers.ref(node)
      }}
      accessible={{ hidden: true }}
      waive={WAIVERS}
      style={[
        COVER,
        figures(theme, theme.font.large),
        { textAlign: 'center', lineHeight: HEIGHT, pointerEvents: 'none' },
      ]}
    >
      <For each={pool()}>
        {(label) => (
          <Text
            ref={(node) => {
              label.node = node
            }}
            style={[LABEL, labelSize()]}
          >
            {label.text()}
          </Text>
        )}
      </For>
    </Root>
  )
}
