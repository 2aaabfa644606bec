import { Container, type ImageSource, type PlainStyle } from '@solid-hud/core'
import { Index, type JSX, Show, createMemo } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import { COVER } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { Icon } from '../icons/icon'
import type { IconSource } from '../icons/sources'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { sizeOf } from '../theme/sprite'
import { type MeterProps, shareOf, thresholdColor } from './share'

/** The pictures of a pip, which are drawn in their own colours. */
export interface PipSprites {
  /** A pip that is wholly filled. */
  full: ImageSource
  /** A part-filled pip, or several from the emptiest up, such as three quarters of a heart. Without it, `full` is cropped. */
  partial?: ImageSource | readonly ImageSource[] | undefined
  /** Without it, an empty pip leaves a gap. */
  empty?: ImageSource | undefined
}

/** The props of `Pips`. Full pips take the style's `color`. */
export interface PipsProps extends MeterProps, WidgetProps<'pip'> {
  /** How many pips there are, up to 200. A fraction in `value` fills part of one. */
  max: number
  /** The picture of a pip. Without it, each is an upright bar. */
  icon?: IconSource | undefined
  /** In place of `icon`: the game's own pictures. */
  sprites?: PipSprites | undefined
  /** The height of a pip in layout pixels; 20 by default, or with `sprites`, that of their texture. */
  size?: number | undefined
}

const MAX_PIPS = 200

/** The picture for a pip that is filled this far, if there is one. Any fraction shows as neither full nor empty. */
function spriteFor({ full, partial = [], empty }: PipSprites, fill: number): ImageSource | undefined {
  if (fill === 1) return full
  if (!fill) return empty
  const steps = [partial].flat()
  return steps[clamp(Math.round(fill * (steps.length + 1)), 1, steps.length) - 1]
}

function SpritePip(props: { sprites: PipSprites; fill: number }): JSX.Element {
  const layer = (backgroundImage: ImageSource | undefined, trimRight = 0): PlainStyle =>
    backgroundImage ? { ...COVER, backgroundImage, objectFit: 'contain', trimRight } : COVER
  const own = createMemo(() => spriteFor(props.sprites, props.fill))
  return (
    <>
      <Container style={layer(own() ?? props.sprites.empty)} />
      <Show when={!own() && props.fill > 0}>
        <Container style={layer(props.sprites.full, 1 - props.fill)} />
      </Show>
    </>
  )
}

/** Shows a small count as a row of pictures or bars, such as hearts, rounds or charges. */
export function Pips(props: PipsProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('Pips', props)
  const size = (): number => props.size ?? sizeOf(props.sprites?.full)?.height ?? scaled(theme, 20)
  function width(): number {
    const art = sizeOf(props.sprites?.full)
    if (art) return (art.width * size()) / art.height
    return props.icon || props.sprites ? size() : Math.round(size() * 0.35)
  }
  const count = createMemo(() => clamp(Math.ceil(props.max), 0, MAX_PIPS))
  const fills = createMemo(() =>
    Array.from({ length: count() }, (_, index) => clamp(props.value - index, 0, 1)),
  )
  const Layer = (layer: { style: PlainStyle }): JSX.Element => (
    <Show
      when={props.icon}
      fallback={
        <Container style={[COVER, { backgroundColor: 'currentColor', borderRadius: 1.5 }, layer.style]} />
      }
    >
      <Container
        style={[
          COVER,
          {
            color: layer.style.color,
            width: size() * (1 - (layer.style.trimRight ?? 0)),
            overflow: 'hidden',
          },
        ]}
      >
        <Icon
          src={props.icon}
          size={size()}
          style={{ position: 'absolute', left: 0, tint: 'currentColor' }}
        />
      </Container>
    </Show>
  )
  return (
    <Root
      accessible={{
        role: 'meter',
        min: 0,
        get max() {
          return count()
        },
        get value() {
          return clamp(props.value, 0, count())
        },
      }}
      style={{
        flexDirection: 'row',
        flexWrap: 'wrap',
        gap: scaled(theme, 3),
        pointerEvents: 'none',
        color: theme.color.accent,
      }}
    >
      <Index each={fills()}>
        {(fill) => (
          <Part
            name="pip"
            style={{
              width: width(),
              height: size(),
              color: thresholdColor(props.thresholds, shareOf(props.value, props.max)),
            }}
          >
            <Show when={!props.sprites} fallback={<SpritePip sprites={props.sprites!} fill={fill()} />}>
              <Layer style={{ color: withAlpha(theme.color.muted, 0.3) }} />
              <Layer style={{ trimRight: 1 - fill() }} />
            </Show>
          </Part>
        )}
      </Index>
    </Root>
  )
}
