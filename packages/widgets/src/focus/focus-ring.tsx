import {
  type Color,
  type HudNode,
  Image,
  type ImageSource,
  type PlainStyle,
  Portal,
  createTween,
  useBounds,
  useHud,
} from '@solid-hud/core'
import { type JSX, Show, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import { isRightToLeft } from '../authoring/direction'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { clipsOf } from '../scroll/geometry'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { type Sprite, sizeOf, spriteStyle } from '../theme/sprite'
import { CORNERS, type ControlShape, cornersOf, shapeOf } from './control-shape'

/** The props of `FocusRing`. */
export interface FocusRingProps extends WidgetProps<'pointer'> {
  /** Whose focus it follows. The player whose scope it is in by default, or else 0. */
  player?: number | undefined
  /**
   * The ring's colour, or the tint of `pointer`. Without it, each of the first four players has one of the theme's
   * colours.
   */
  color?: Color | undefined
  /** How far it stands off the control, in pixels; 4 by default. */
  offset?: number | undefined
  /** Art around the control in place of the outline, such as a nine-slice of four brackets. */
  frame?: Sprite | undefined
  /** Art beside the control in place of the outline, such as a pointing hand. */
  pointer?: ImageSource | undefined
  /** Where `pointer` stands; `start` by default. In right-to-left text, `start` and `end` mirror it. */
  side?: 'start' | 'end' | 'top' | 'bottom' | undefined
  /** Shows it after a click or a tap too, as a menu's cursor is shown. False by default. */
  always?: boolean | undefined
}

export const PLAYER_COLORS = ['accent', 'danger', 'success', 'warning'] as const

/** Each is a line along one side of the ring, with the pointer centred outside it. */
const POINTER_PLACES = {
  left: { right: '100%', insetBlock: 0, justifyContent: 'center' },
  right: { left: '100%', insetBlock: 0, justifyContent: 'center' },
  top: { bottom: '100%', insetInline: 0, alignItems: 'center' },
  bottom: { top: '100%', insetInline: 0, alignItems: 'center' },
} as const

function pointerStyle(side: NonNullable<FocusRingProps['side']>, isMirrored: boolean): PlainStyle {
  if (side === 'top' || side === 'bottom') return POINTER_PLACES[side]
  const isLeft = (side === 'start') !== isMirrored
  return { ...POINTER_PLACES[isLeft ? 'left' : 'right'], scaleX: isMirrored ? -1 : 1 }
}

/** An outline or a cursor that glides to whatever a player has focused, while they use keys or a pad. */
export function FocusRing(props: FocusRingProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('FocusRing', props)
  const player = useServedPlayer(props)
  const target = createMemo(() =>
    props.always || hud.focus.isVisible(player()) ? hud.focus.current(player()) : undefined,
  )
  const offset = (): number => props.offset ?? scaled(theme, 4)

  function follow(ring: HudNode): void {
    // Each move adds one, so the distance that is left of it is the distance to that count.
    const [moves, setMoves] = createSignal(0)
    const travelled = createTween(moves, {
      get duration() {
        return theme.motion.normal
      },
    })
    let clips: HudNode[] = []
    let shown: ControlShape | undefined
    let from: ControlShape | undefined
    let span = 1
    watch(target, (node) => {
      if (!node) return
      clips = clipsOf(node)
      from = shown
      span = moves() + 1 - travelled()
      setMoves(moves() + 1)
    })
    useBounds(() => {
      const node = target()
      if (!node) return
      const corners = props.frame ? {} : cornersOf(hud, node, offset())
      ring.set('cornerShape', corners.cornerShape)
      for (const corner of CORNERS) ring.set(corner, corners[corner])

      const to = shapeOf(hud, node, clips)
      const left = (moves() - travelled()) / span
      const mix = (key: keyof ControlShape): number => to[key] + ((from ?? to)[key] - to[key]) * left
      shown = { x: mix('x'), y: mix('y'), width: mix('width'), height: mix('height'), rotate: mix('rotate') }
      ring.set('translateX', shown.x - offset())
      ring.set('translateY', shown.y - offset())
      ring.set('width', shown.width + offset() * 2)
      ring.set('height', shown.height + offset() * 2)
      ring.set('rotate', shown.rotate || undefined)
      ring.set('visibility', to.width && to.height ? undefined : 'hidden')
    })
  }

  function look(): PlainStyle | undefined {
    if (props.frame) return spriteStyle(props.frame)
    if (props.pointer) return undefined
    return {
      borderWidth: scaled(theme, 2),
      borderColor: props.color ?? theme.color[PLAYER_COLORS[player() % 4]!],
    }
  }

  return (
    <Show when={target()}>
      <Portal zIndex={4}>
        <Root
          ref={follow}
          inert
          accessible={{ hidden: true }}
          style={[{ position: 'absolute', left: 0, top: 0 }, look()]}
        >
          <Show when={props.pointer}>
            <Part
              name="pointer"
              style={[{ position: 'absolute' }, pointerStyle(props.side ?? 'start', isRightToLeft(target()))]}
            >
              <Image src={props.pointer} style={{ ...sizeOf(props.pointer), tint: props.color }} />
            </Part>
          </Show>
        </Root>
      </Portal>
    </Show>
  )
}
