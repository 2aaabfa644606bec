import type { HudNode } from '@solid-hud/core'
import { type JSX, createSignal, onCleanup, watch } from '@solid-hud/core/reactive'
import type { ActionName } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'
import { dragHandlers } from '../authoring/drag'
import { CENTERED } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { useTouchDevice } from './touch-controls'

/** The props of `TouchStick`. */
export interface TouchStickProps extends WidgetProps<'base' | 'thumb'> {
  /** The vector action that it feeds; `move` by default. */
  action?: ActionName | undefined
  /** The diameter of its base in layout pixels; 128 by default. */
  size?: number | undefined
  /** Centres itself where the finger lands. Give it a large box by its style. False by default. */
  floating?: boolean | undefined
}

/** The share of the stick's reach within which a resting thumb moves nothing. */
const DEAD_ZONE = 0.12

/**
 * Gives a player with a touch screen a stick, which feeds an action as a pad's stick does. Put it in `TouchControls`.
 */
export function TouchStick(props: TouchStickProps): JSX.Element {
  const theme = useTheme()
  const device = useTouchDevice()
  const { Root, Part } = createParts('TouchStick', props)
  const [held, setHeld] = createSignal(false)
  const size = (): number => props.size ?? scaled(theme, 128)
  const control = (): string => `action:${props.action ?? 'move'}`
  let root!: HudNode
  let base!: HudNode
  let thumb!: HudNode
  let centre = { x: 0, y: 0 }
  const shift = (node: HudNode, x: number, y: number): void => {
    node.set('translateX', x)
    node.set('translateY', y)
  }

  function tilt(x: number, y: number): void {
    const reach = size() * 0.4
    const length = Math.hypot(x, y) || 1e-6
    const share = Math.min(1, length / reach)
    const strength = clamp((share - DEAD_ZONE) / (1 - DEAD_ZONE), 0, 1)
    shift(thumb, (x / length) * share * reach, (y / length) * share * reach)
    device.setStick(control(), (x / length) * strength, (y / length) * strength)
  }
  watch(control, (fed) => {
    onCleanup(() => device.setStick(fed, 0, 0))
  })
  const drag = dragHandlers({
    onStart(event) {
      const middle = { x: root.layout.width / 2, y: root.layout.height / 2 }
      centre = props.floating ? root.toLocal(event) : middle
      shift(base, centre.x - middle.x, centre.y - middle.y)
      setHeld(true)
    },
    onMove(_, event) {
      const { x, y } = root.toLocal(event)
      tilt(x - centre.x, y - centre.y)
    },
    onEnd: () => {
      tilt(0, 0)
      shift(base, 0, 0)
      setHeld(false)
    },
  })

  return (
    <Root
      {...drag}
      ref={root}
      accessible={{ role: 'group', label: props.action ?? 'move' }}
      style={{ ...CENTERED, width: size(), height: size() }}
    >
      <Part
        name="base"
        ref={base}
        style={{
          ...CENTERED,
          width: size(),
          height: size(),
          borderRadius: '50%',
          borderWidth: scaled(theme, 2),
          borderColor: withAlpha(held() ? theme.color.accent : theme.color.text, 0.4),
          backgroundColor: withAlpha(theme.color.sunken, 0.4),
        }}
      >
        <Part
          name="thumb"
          ref={thumb}
          style={{
            width: size() * 0.44,
            height: size() * 0.44,
            borderRadius: '50%',
            borderWidth: scaled(theme, 2),
            borderColor: theme.color.accent,
            backgroundColor: withAlpha(theme.color.accent, held() ? 0.7 : 0.3),
            boxShadow: { color: withAlpha(theme.color.accent, 0.4), blur: 12 },
          }}
        />
      </Part>
    </Root>
  )
}
