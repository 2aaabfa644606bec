import { Container, type HudNode, type HudPointerEvent } from '@solid-hud/core'
import { type JSX, Show } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import { isRightToLeft } from '../authoring/direction'
import { dragHandlers } from '../authoring/drag'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { useTheme } from '../theme/context'
import { type RangeProps, createRange, snap, tidy } from './range'
import { KEEPS_SIDEWAYS, type LabelProps, RowLabel, adjustSideways, rowStyle, valueStyle } from './row'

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
  /** A drag ended, or a key or a pad moved it. */
  onChangeEnd?: ((value: number) => void) | undefined
}

/** A number on a track. It takes left and right, and leaves up and down to navigation. */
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
  let root!: HudNode
  let track!: HudNode
  let repeats = 0

  function slideTo(event: HudPointerEvent): void {
    const { min, max } = range()
    const along = track.toLocal(event).x / track.layout.width
    const next = snap(min + (isRightToLeft(track) ? 1 - along : along) * (max - min), range())
    if (next !== value()) change(next, root)
  }
  const ended = (): void => props.onChangeEnd?.(value())
  const drag = dragHandlers({
    // A finger that goes up or down is scrolling the menu.
    starts: ({ x, y }, { pointerType }) => pointerType !== 'touch' || Math.abs(x) > Math.max(4, Math.abs(y)),
    onMove: (_, event) => slideTo(event),
    onTap: (event) => {
      slideTo(event)
      ended()
    },
    onEnd: ended,
  })

  return (
    <Root
      ref={root}
      next={KEEPS_SIDEWAYS}
      focusable
      style={rowStyle(theme)}
      accessible={{ role: 'slider', label: props.label, value: value(), min: range().min, max: range().max }}
      onAction={(event) =>
        adjustSideways(root, event, (direction) => {
          const { min, max, step } = range()
          repeats = event.phase === 'repeat' ? repeats + 1 : 0
          // A long hold crosses any range in about fifty repeats.
          const stride = repeats > 8 ? Math.max(step, (max - min) / 50) : step
          // From between two steps, the nearer one in that direction comes first.
          const behind = (direction > 0 ? Math.floor : Math.ceil)(tidy((value() - min) / step))
          const next = snap(min + behind * step + direction * stride, range())
          if ((next !== value() || !repeats) && change(next, root, event.player)) ended()
        })
      }
    >
      <RowLabel Part={Part}>{props.label}</RowLabel>
      <Part name="control" style={valueStyle(theme, props.label)}>
        <Container
          {...drag}
          style={{
            flex: 1,
            alignSelf: 'stretch',
            justifyContent: 'center',
            paddingInline: 5,
            cursor: 'pointer',
          }}
        >
          <Part
            name="track"
            ref={track}
            style={{
              height: 6,
              flexDirection: 'row',
              borderRadius: theme.radius.shape === 'round' ? 3 : 0,
              backgroundColor: theme.color.sunken,
              boxShadow: { color: theme.color.border, spread: 1, inset: true },
            }}
          >
            <Part
              name="fill"
              style={{
                width: `${share() * 100}%`,
                borderRadius: theme.radius.shape === 'round' ? 3 : 0,
                backgroundColor: theme.color.accent,
              }}
            />
            <Container style={{ width: 0, alignItems: 'center', justifyContent: 'center' }}>
              <Part
                name="thumb"
                style={{
                  width: 10,
                  height: 20,
                  borderRadius: 3,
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
            style={{
              minWidth: theme.size.medium,
              alignItems: 'flex-end',
              fontVariantNumeric: 'tabular-nums',
            }}
          >
            {props.format ? props.format(value()) : tidy(value())}
          </Part>
        </Show>
      </Part>
    </Root>
  )
}
