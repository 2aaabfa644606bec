import { type PointerInput, Portal, useFrame, useHud } from '@solid-hud/core'
import { type JSX, createMemo, createSignal, onCleanup, watch } from '@solid-hud/core/reactive'
import { createVirtualCursor } from '@solid-hud/nav'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { STICK_SPEED } from '../scroll/follow-stick'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { PLAYER_COLORS } from './focus-ring'

/** The props of `VirtualCursor`. */
export interface VirtualCursorProps extends WidgetProps<'dot', { readonly down: boolean }> {
  /** Whose pad steers it. The player whose scope it is in by default, or else 0. */
  player?: number | undefined
  /** Layout pixels a second at full tilt; 900 by default. */
  speed?: number | undefined
  /** The share of that speed that is left over a control; 0.5 by default. */
  friction?: number | undefined
}

/** Clear of the ids that browsers give to real pointers. */
const FIRST_POINTER_ID = -100

/** While it is mounted, the left stick moves a pointer, the south button clicks, and the right stick is its wheel. */
export function VirtualCursor(props: VirtualCursorProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const [point, setPoint] = createSignal({ x: 0, y: 0 })
  const [down, setDown] = createSignal(false)
  const { Root, Part } = createParts('VirtualCursor', props, {
    get down() {
      return down()
    },
  })
  const player = useServedPlayer(props)
  const active = (): boolean => hud.input.lastDevice(player()).mode === 'gamepad'
  const color = (): (typeof theme.color)['accent'] => theme.color[PLAYER_COLORS[player() % 4]!]

  function isOverControl(): boolean {
    for (let node = hud.nodeAt(point()); node; node = node.parent) if (node.focusable) return true
    return false
  }

  watch(createMemo(player), (who) => {
    const send = (type: PointerInput['type'], wheel?: { deltaX: number; deltaY: number }): boolean =>
      hud.sendPointer({
        type,
        ...point(),
        ...wheel,
        pointerType: 'gamepad',
        pointerId: FIRST_POINTER_ID - who,
        player: who,
      })
    const cursor = createVirtualCursor(hud.input, {
      player: who,
      get speed() {
        return (props.speed ?? 900) * hud.screen.scale * (isOverControl() ? (props.friction ?? 0.5) : 1)
      },
      bounds: () => ({
        x: 0,
        y: 0,
        width: hud.screen.width * hud.screen.scale,
        height: hud.screen.height * hud.screen.scale,
      }),
      onMove: (x, y) => {
        setPoint({ x, y })
        send('move')
      },
      onButton: (isDown, _x, _y, cancelled) => {
        setDown(isDown)
        send(isDown ? 'down' : cancelled ? 'cancel' : 'up')
      },
    })
    setPoint({ x: cursor.x, y: cursor.y })
    watch(
      () => hud.screen.width + hud.screen.height,
      () => cursor.moveTo(cursor.x, cursor.y),
    )
    watch(active, (isActive) => isActive || send('leave'))
    const stick = hud.input.peek('scroll', who)
    useFrame((deltaMs) => {
      if (!stick.value || !active()) return
      const step = stick.value * STICK_SPEED * deltaMs * hud.screen.scale
      send('wheel', { deltaX: stick.x * step, deltaY: stick.y * step })
    })
    onCleanup(() => {
      cursor.destroy()
      send('leave')
    })
  })

  return (
    <Portal zIndex={5}>
      <Root
        inert
        accessible={{ hidden: true }}
        style={{
          position: 'absolute',
          left: -scaled(theme, 16),
          top: -scaled(theme, 16),
          width: scaled(theme, 32),
          height: scaled(theme, 32),
          alignItems: 'center',
          justifyContent: 'center',
          borderRadius: 16,
          borderWidth: scaled(theme, 2),
          borderColor: color(),
          backgroundColor: withAlpha(color(), 0.15),
          boxShadow: { color: '#000a', blur: 4 },
          visibility: active() ? 'visible' : 'hidden',
          translateX: point().x / hud.screen.scale,
          translateY: point().y / hud.screen.scale,
          scale: down() ? 0.8 : 1,
          transition: { scale: theme.motion.fast },
        }}
      >
        <Part
          name="dot"
          style={{
            width: scaled(theme, 4),
            height: scaled(theme, 4),
            borderRadius: 2,
            backgroundColor: theme.color.focus,
          }}
        />
      </Root>
    </Portal>
  )
}
