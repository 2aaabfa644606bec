import { type Color, Container, type PlainStyle, flattenStyle } from '@solid-hud/core'
import { type JSX, untrack } from '@solid-hud/core/reactive'
import { type Parts, type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'
import { fittingText, scaled } from '../theme/scaled'
import { type Sprite, sizeOf, spriteStyle } from '../theme/sprite'
import { type TextRoom, useTextRoom } from '../theme/text-room'
import type { ActiveTheme } from '../theme/types'
import { driveFill, driveGhost, driveShield, filled, may } from './bar-layers'
import { type BarSprites, frameStyle, trackStyle } from './bar-sprites'
import type { MeterProps } from './share'

/** The props of `ProgressBar`. The fill takes the style's `color`. */
export interface ProgressBarProps extends MeterProps, WidgetProps<PartName, { readonly share: number }> {
  /** The way in which it fills; `right` by default. */
  direction?: 'right' | 'left' | 'up' | 'down' | undefined
  /** A number of equal segments, up to 100, or the shares at which to draw dividers. */
  segments?: number | readonly number[] | undefined
  /** Leaves a trail where value was just lost, which then drains. False by default. */
  ghost?: boolean | undefined
  /** An amount in the units of `value`, drawn after it, or over its end when there is no room; 0 by default. */
  shield?: number | undefined
  /** The game's own art. The bar is as thick as the texture of its frame or track, and `thresholds` tint the fill. */
  sprites?: BarSprites | undefined
  /** Shown in the middle. */
  label?: JSX.Element
  /** Pulses while the filled share, from 0 to 1, is below this; 0 by default. */
  pulseBelow?: number | undefined
}

type PartName = 'fill' | 'ghost' | 'shield' | 'divider' | 'frame' | 'label'
type Part = Parts<PartName>['Part']

const isUpright = ({ direction }: ProgressBarProps): boolean => direction === 'up' || direction === 'down'

const radiusOf = ({ radius }: ActiveTheme): number => (radius.shape === 'bevel' ? 0 : radius.small)

/** A layer covers the track, and follows the corners that the game gives to it. */
function layerStyle(
  props: ProgressBarProps,
  theme: ActiveTheme,
  sprite: Sprite | undefined,
  color: Color,
  opacity?: number,
): PlainStyle {
  const style: Record<string, unknown> = {
    position: 'absolute',
    inset: 0,
    borderRadius: radiusOf(theme),
    backgroundColor: color,
  }
  if (sprite) Object.assign(style, spriteStyle(sprite))
  else if (opacity) style.opacity = opacity
  const given = flattenStyle(props.style) as typeof style
  for (const key in given) if (key.endsWith('Radius') || key === 'cornerShape') style[key] = given[key]
  return style
}

function dividers(props: ProgressBarProps, theme: ActiveTheme, Part: Part): JSX.Element {
  const { segments = 0, direction } = props
  const count = Math.min(100, Math.round(segments as number))
  const shares =
    typeof segments === 'number' ? Array.from({ length: count - 1 }, (_, at) => (at + 1) / count) : segments
  return shares.map((at) => {
    const along = `${(direction === 'left' || direction === 'up' ? 1 - at : at) * 100}%` as const
    const place = isUpright(props)
      ? { top: along, insetInline: 0, height: scaled(theme, 2), marginTop: -scaled(theme, 1) }
      : { left: along, insetBlock: 0, width: scaled(theme, 2), marginLeft: -scaled(theme, 1) }
    return (
      <Part name="divider" style={{ position: 'absolute', backgroundColor: theme.color.sunken, ...place }} />
    )
  })
}

/** A bar pays only for the layers that it was given props for. */
const layers = (props: ProgressBarProps, theme: ActiveTheme, Part: Part): JSX.Element => [
  may(props, 'ghost') && (
    <>
      {props.ghost && (
        <Part
          name="ghost"
          ref={(node) => driveGhost(props, node)}
          style={layerStyle(props, theme, props.sprites?.ghost, theme.color.text, 0.7)}
        />
      )}
    </>
  ),
  <Part
    name="fill"
    ref={(node) => driveFill(props, node)}
    style={layerStyle(props, theme, props.sprites?.fill, 'currentColor')}
  />,
  may(props, 'shield') && (
    <Part
      name="shield"
      ref={(node) => driveShield(props, node)}
      style={layerStyle(props, theme, props.sprites?.shield, theme.color.focus, 0.75)}
    />
  ),
  may(props, 'segments') && <>{dividers(props, theme, Part)}</>,
  may(props, 'sprites') && (
    <>
      {props.sprites?.frame && <Part name="frame" style={frameStyle(props.sprites, props.sprites.frame)} />}
    </>
  ),
  may(props, 'label') && (
    <Part
      name="label"
      style={[
        theme.text('caption'),
        {
          position: 'absolute',
          inset: 0,
          alignItems: 'center',
          justifyContent: 'center',
          whiteSpace: 'nowrap',
          color: theme.color.text,
          fontWeight: 700,
          fontVariantNumeric: 'tabular-nums',
          textOutline: { color: theme.color.sunken, width: scaled(theme, 1.5) },
        },
      ]}
    >
      <Container style={{ position: 'absolute' }}>{props.label}</Container>
    </Part>
  ),
]

/** Only a bar with a label has `room`. */
function rootStyle(props: ProgressBarProps, theme: ActiveTheme, room: TextRoom | undefined): PlainStyle {
  const { sprites } = props
  const art = sprites && sizeOf(sprites.frame ?? sprites.track ?? sprites.fill)
  const thickness = scaled(theme, 10)
  const height = room && 'label' in props ? room.height(fittingText(theme, 20), theme.font.small) : thickness
  const style = {
    borderRadius: radiusOf(theme),
    color: theme.color.accent,
    backgroundColor: theme.color.sunken,
    width: isUpright(props) ? (art?.width ?? thickness) : undefined,
    height: isUpright(props) ? scaled(theme, 100) : (art?.height ?? height),
  }
  return sprites ? { ...style, ...trackStyle(sprites) } : style
}

/**
 * Shows an amount, such as health, as a bar that fills. Changing the value runs no layout.
 *
 * @example
 * ```tsx
 * <ProgressBar value={hp()} max={250} ghost style={{ width: 240, color: '#3c5' }} />
 * ```
 */
export function ProgressBar(props: ProgressBarProps): JSX.Element {
  const theme = useTheme()
  const room = may(props, 'label') ? useTextRoom() : undefined
  const { Root, Part } = createParts('ProgressBar', props, {
    get share() {
      return filled(props)
    },
  })
  return (
    <Root
      accessible={{
        role: 'progressbar',
        min: 0,
        max: 100,
        get value() {
          return Math.round(filled(props) * 100)
        },
      }}
      style={rootStyle(props, theme, room)}
    >
      {untrack(() => layers(props, theme, Part))}
    </Root>
  )
}
