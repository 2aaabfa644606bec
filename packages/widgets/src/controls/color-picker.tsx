import { type Color, Container, type HudNode, type Point, useHud } from '@solid-hud/core'
import { For, type JSX, Show, batch, createMemo, createSignal } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import { isRightToLeft } from '../authoring/direction'
import { dragHandlers } from '../authoring/drag'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { freezeBox } from '../gestures/space'
import { COLOR_WORDS } from '../locale/catalogue'
import { useLabels } from '../locale/words'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { useTextRoom } from '../theme/text-room'
import { DraftField } from './draft-field'
import { type Hsva, toHex, toHsva } from './hsv'
import type { LabelProps } from './row'
import { Slider } from './slider'

/** The props of `ColorPicker`. It takes any CSS colour, and gives `#rrggbb` or `#rrggbbaa`. */
export interface ColorPickerProps
  extends WidgetProps<'label' | 'area' | 'marker' | 'preview' | 'swatch'>, ValueProps<string>, LabelProps {
  /** Adds a slider for opacity. False by default. */
  alpha?: boolean | undefined
  /** Colours to offer ready made. */
  swatches?: readonly string[] | undefined
  /** What screen readers call its controls, for translation. */
  labels?: Partial<Record<'hue' | 'saturation' | 'brightness' | 'opacity' | 'hex', string>> | undefined
}

const CHANNELS = { h: 'hue', s: 'saturation', v: 'brightness', a: 'opacity' } as const
const FILL = { position: 'absolute', inset: 0 } as const

/**
 * Lets the player choose a colour from an area, sliders or swatches, or type it. It takes any CSS colour, and gives
 * hex.
 */
export function ColorPicker(props: ColorPickerProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('ColorPicker', props)
  const hud = useHud()
  const room = useTextRoom()
  const labels = useLabels(COLOR_WORDS, props)
  const [value, change] = createValue(props, '#ffffff')
  // A grey has no hue and black no saturation, so the player's last choice of them is kept here.
  const [chosen, setChosen] = createSignal<Hsva>()
  const given = createMemo(() => {
    // Solid 2 throws for a value that is still loading, and that must not be caught here.
    const color = value()
    try {
      return toHsva(color)
    } catch (error) {
      hud.report(error)
      return toHsva('#ffffff')
    }
  })
  const hex = createMemo(() => toHex(given()))
  const hsva = createMemo(() => (chosen() && toHex(chosen()!) === hex() ? chosen()! : given()))
  const [root, setRoot] = createSignal<HudNode>()
  let shareAt: (point: Point) => Point
  let area!: HudNode

  function choose(changes: Partial<Hsva>, node?: HudNode): void {
    const next = { ...hsva(), ...changes, ...(!props.alpha && { a: 100 }) }
    batch(() => {
      if (toHex(next) !== hex()) change(toHex(next), node)
      setChosen(next)
    })
  }
  function commit(typed: string): boolean {
    let color: Hsva
    try {
      color = toHsva(typed)
    } catch {
      return false
    }
    choose(color, root())
    return true
  }
  const drag = dragHandlers({
    onStart() {
      shareAt = freezeBox(area)
    },
    onMove(_, event) {
      const { x, y } = shareAt(event)
      choose({ s: clamp(x, 0, 1) * 100, v: 100 - clamp(y, 0, 1) * 100 }, root())
    },
  })
  const stops = (key: keyof Hsva): Color[] =>
    key === 'h'
      ? [0, 60, 120, 180, 240, 300, 360].map((h) => toHex({ h, s: 100, v: 100, a: 100 }))
      : [0, 100].map((end) => toHex({ ...hsva(), a: 100, [key]: end }))
  const chip = (backgroundColor: Color): { width: number; height: number; backgroundColor: Color } => ({
    width: theme.size.small,
    height: theme.size.small,
    backgroundColor,
  })

  return (
    <Root
      ref={setRoot}
      accessible={{ role: 'group', label: props.label }}
      style={[theme.text('body'), { minWidth: theme.size.medium * 6, disabled: { opacity: 0.45 } }]}
    >
      <Container style={{ paddingInline: theme.space.md, paddingBlock: theme.space.xs, gap: theme.space.sm }}>
        <Container
          style={{ flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center', gap: theme.space.sm }}
        >
          <Part name="label" style={{ flexGrow: 1, maxWidth: '100%' }}>
            {props.label}
          </Part>
          <Part name="preview" style={[chip(hex()), { borderWidth: 1, borderColor: theme.color.border }]} />
          <DraftField
            text={hex().toUpperCase()}
            commit={commit}
            maxLength={32}
            accessible={{ label: labels().hex }}
            style={{
              width: theme.font.medium * 7.5 * room.growth(),
              height: room.height(theme.size.small),
              direction: 'ltr',
              disabled: { opacity: 1 },
            }}
          />
        </Container>
        <Part
          name="area"
          ref={area}
          {...drag}
          accessible={{ hidden: true }}
          style={{
            height: theme.size.medium * 2.5,
            cursor: 'crosshair',
            backgroundGradient: {
              type: 'corners',
              colors: ['#fff', toHex({ h: hsva().h, s: 100, v: 100, a: 100 }), '#000', '#000'],
            },
          }}
        >
          <Container style={{ ...FILL, borderWidth: 1, borderColor: theme.color.border }} />
          <Part
            name="marker"
            style={{
              position: 'absolute',
              left: `${hsva().s}%`,
              top: `${100 - hsva().v}%`,
              translateX: -scaled(theme, 7),
              translateY: -scaled(theme, 7),
              width: scaled(theme, 14),
              height: scaled(theme, 14),
              borderRadius: 7,
              borderWidth: scaled(theme, 2),
              borderColor: '#fff',
              boxShadow: { color: '#000', spread: 1 },
            }}
          />
        </Part>
      </Container>
      <For each={props.alpha ? (['h', 's', 'v', 'a'] as const) : (['h', 's', 'v'] as const)}>
        {(key) => (
          <Slider
            value={Math.round(hsva()[key])}
            max={key === 'h' ? 360 : 100}
            onChange={(amount) => choose({ [key]: amount })}
            accessible={{ label: labels()[CHANNELS[key]] }}
            style={{ minHeight: theme.size.small, paddingBlock: 0, disabled: { opacity: 1 } }}
            parts={{
              fill: { visibility: 'hidden' },
              track: {
                height: scaled(theme, 10),
                backgroundGradient: {
                  type: 'linear',
                  angle: isRightToLeft(root()) ? 270 : 90,
                  stops: stops(key),
                },
              },
            }}
          />
        )}
      </For>
      <Show when={props.swatches?.length}>
        <Container
          style={{
            flexDirection: 'row',
            flexWrap: 'wrap',
            gap: theme.space.sm,
            paddingInline: theme.space.md,
            paddingBlock: theme.space.xs,
          }}
        >
          <For each={props.swatches}>
            {(swatch) => (
              <Part
                name="swatch"
                accessible={{ label: swatch, selected: toHex(toHsva(swatch)) === hex() }}
                onPress={() => choose(toHsva(swatch), root())}
                style={[theme.surface('field'), chip(swatch), { boxShadow: [] }]}
              />
            )}
          </For>
        </Container>
      </Show>
    </Root>
  )
}
