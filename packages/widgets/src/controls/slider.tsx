import { Container, type HudNode, type HudPointerEvent, type PlainStyle, type Point } from '@solid-hud/core'
import { type JSX, Show, createSignal } from '@solid-hud/core/reactive'
import type { ActionEvent } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'
import { STEPS, inlineStep, isRightToLeft } from '../authoring/direction'
import { dragHandlers } from '../authoring/drag'
import { mergeNodeProps } from '../authoring/merge-props'
import { CENTERED, COVER } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { isSlide } from '../gestures/referee'
import { freezeBox } from '../gestures/space'
import { useNumbers } from '../locale/numbers'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { type RangeProps, createRange, snap, tidy } from './range'
import { KEEPS_SIDEWAYS, type LabelProps, RowLabel, rowStyle, valueRowStyle, valueStyle } from './row'

/** The props of `Slider`. It runs from 0 to 100 by default, in steps of 1, or of a hundredth of a range up to 1 wide. */
export interface SliderProps
  extends
    WidgetProps<
      'label' | 'control' | 'track' | 'fill' | 'thumb' | 'value',
      { readonly value: number; readonly share: number }
    >,
    ValueProps<number>,
    RangeProps,
    LabelProps {
  /** Writes the value beside the track; `false` shows none. */
  format?: ((value: number) => string) | false | undefined
  /**
   * Stands upright, with its greatest value at the top. It then takes up and down, and leaves left and right. False by
   * default.
   */
  vertical?: boolean | undefined
  /** A drag ended, or a key or a pad moved it. */
  onChangeEnd?: ((value: number) => void) | undefined
}

const KEEPS_UPRIGHT = { up: false, down: false } as const
/** The track's thickness, and half of the thumb's. */
const TRACK = 6
const THUMB_REACH = 5

const uprightStep = ({ action, phase }: ActionEvent): number =>
  phase === 'release' ? 0 : -(STEPS[action]?.y ?? 0)

/**
 * Lets the player set a number, such as a volume, by moving a thumb along a track. Left and right change the value,
 * and up and down move focus on.
 *
 * @example
 * ```tsx
 * <Slider label="Volume" step={5} value={volume()} onChange={setVolume} />
 * ```
 */
export function Slider(props: SliderProps): JSX.Element {
  const theme = useTheme()
  const range = createRange('Slider', () => {
    const { min = 0, max = 100, step = max - min > 1 ? 1 : (max - min) / 100 || 1 } = props
    return { min, max, step }
  })
  const [given, change] = createValue(props, range().min)
  const value = (): number => clamp(given(), range().min, range().max)
  const share = (): number => (value() - range().min) / (range().max - range().min) || 0
  const { Root, Part } = createParts('Slider', props, {
    get value() {
      return value()
    },
    get share() {
      return share()
    },
  })
  const numbers = useNumbers()
  let root!: HudNode
  const [track, setTrack] = createSignal<HudNode>()
  let repeats = 0
  /** From a point of the screen to a share of the range, as the track lay when the pointer went down. */
  let shareAt: (point: Point) => number

  function grip(): void {
    const within = freezeBox(track()!)
    const isMirrored = isRightToLeft(track())
    shareAt = (point) => {
      const { x, y } = within(point)
      if (props.vertical) return 1 - y
      return isMirrored ? 1 - x : x
    }
  }
  function slideTo(event: HudPointerEvent): void {
    const { min, max } = range()
    const next = snap(min + shareAt(event) * (max - min), range())
    if (next !== value()) change(next, root, event.player)
  }
  const ended = (): void => props.onChangeEnd?.(value())
  const drag = mergeNodeProps(
    { onPointerDown: grip },
    dragHandlers({
      starts: (moved, event) => isSlide(props.vertical ? 'y' : 'x', moved, event),
      onMove: (_, event) => slideTo(event),
      onTap(event) {
        slideTo(event)
        ended()
      },
      onEnd: ended,
    }),
  )

  function onAction(event: ActionEvent): boolean {
    const direction = props.vertical ? uprightStep(event) : inlineStep(event, root)
    if (!direction) return false
    const { min, max, step } = range()
    repeats = event.phase === 'repeat' ? repeats + 1 : 0
    // A long hold crosses any range in about fifty repeats.
    const stride = repeats > 8 ? Math.max(step, (max - min) / 50) : step
    // From between two steps, the nearer one in that direction comes first.
    const behind = (direction > 0 ? Math.floor : Math.ceil)(tidy((value() - min) / step))
    const next = snap(min + behind * step + direction * stride, range())
    if ((next !== value() || !repeats) && change(next, root, event.player)) ended()
    return true
  }

  // The value is painted and never laid out, so that a change costs the same on a screen of any size.
  function filled(): PlainStyle {
    if (props.vertical) return { trimTop: 1 - share() }
    return isRightToLeft(track()) ? { trimLeft: 1 - share() } : { trimRight: 1 - share() }
  }
  function shifted(): PlainStyle {
    const fromMiddle = (share() - 0.5) * 100
    if (props.vertical) return { translateY: `${-fromMiddle}%` }
    return { translateX: `${isRightToLeft(track()) ? -fromMiddle : fromMiddle}%` }
  }
  const rounded = (): PlainStyle => ({ borderRadius: theme.radius.shape === 'round' ? TRACK / 2 : 0 })

  return (
    <Root
      ref={root}
      next={props.vertical ? KEEPS_UPRIGHT : KEEPS_SIDEWAYS}
      focusable
      style={
        props.vertical
          ? [rowStyle(theme), { flexDirection: 'column', gap: theme.space.sm, paddingBlock: theme.space.sm }]
          : valueRowStyle(theme, props.label)
      }
      accessible={{ role: 'slider', label: props.label, value: value(), min: range().min, max: range().max }}
      onAction={onAction}
    >
      <Show
        when={!props.vertical}
        fallback={
          <Show when={props.label}>
            <Part name="label" style={{ textAlign: 'center' }}>
              {props.label}
            </Part>
          </Show>
        }
      >
        <RowLabel Part={Part} stacks>
          {props.label}
        </RowLabel>
      </Show>
      <Part
        name="control"
        style={[
          valueStyle(theme),
          props.vertical && {
            flexDirection: 'column',
            width: theme.size.medium,
            height: theme.size.medium * 4,
          },
        ]}
      >
        <Container
          {...drag}
          style={[
            { flex: 1, alignSelf: 'stretch', justifyContent: 'center', cursor: 'pointer' },
            props.vertical
              ? { flexDirection: 'row', paddingBlock: scaled(theme, THUMB_REACH) }
              : { paddingInline: scaled(theme, THUMB_REACH) },
          ]}
        >
          <Part
            name="track"
            ref={setTrack}
            style={[
              props.vertical ? { width: scaled(theme, TRACK) } : { height: scaled(theme, TRACK) },
              rounded(),
              {
                backgroundColor: theme.color.sunken,
                boxShadow: { color: theme.color.border, spread: 1, inset: true },
              },
            ]}
          >
            <Part name="fill" style={[COVER, rounded(), { backgroundColor: theme.color.accent }, filled()]} />
            <Container style={[COVER, CENTERED, shifted()]}>
              <Part
                name="thumb"
                style={{
                  width: scaled(theme, THUMB_REACH) * (props.vertical ? 4 : 2),
                  height: scaled(theme, THUMB_REACH) * (props.vertical ? 2 : 4),
                  borderRadius: scaled(theme, 3),
                  cornerShape: theme.radius.shape,
                  backgroundColor: theme.color.text,
                  boxShadow: { color: '#000a', blur: 3, spread: 1 },
                }}
              />
            </Container>
          </Part>
        </Container>
        <Show when={props.format !== false}>
          <Part
            name="value"
            ref={numbers.ref}
            style={{
              minWidth: theme.size.medium,
              alignItems: props.vertical ? 'center' : 'flex-end',
              fontVariantNumeric: 'tabular-nums',
            }}
          >
            {props.format ? props.format(value()) : numbers.format(tidy(value()))}
          </Part>
        </Show>
      </Part>
    </Root>
  )
}
