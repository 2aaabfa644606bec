import { Container, type HudNode, Image, type Point, type PressEvent, useFrame } from '@solid-hud/core'
import type { ActionEvent } from '@solid-hud/nav'
import { For, type JSX, Show, createMemo, createSignal } from '@solid-hud/core/reactive'
import { STEPS } from '../authoring/direction'
import { CENTERED, COVER } from '../authoring/over-game'
import { createParts } from '../authoring/parts'
import { required } from '../authoring/required'
import { MAP_WORDS } from '../locale/catalogue'
import { useWords } from '../locale/words'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { useTextRoom } from '../theme/text-room'
import { Marker, Zone } from './marks'
import type { MinimapProps } from './types'
import { MapView } from './view'

const MIDDLE = {
  position: 'absolute',
  left: '50%',
  top: '50%',
  width: 0,
  height: 0,
  pointerEvents: 'none',
} as const

/** The cursor's steps from the middle to the edge. */
const STEPS_TO_EDGE = 10
const BADGE = 18
const BADGE_FONT = 12

/** Shows a map of what is near the player, with markers and zones. Panning and turning it run no layout. */
export function Minimap(props: MinimapProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('Minimap', props)
  const say = useWords(MAP_WORDS)
  const room = useTextRoom()
  const badge = (): number => room.height(scaled(theme, BADGE), scaled(theme, BADGE_FONT))
  const center = required('Minimap', props, 'center', { x: 0, y: 0 })
  const size = createMemo(() => props.size ?? scaled(theme, 180))
  const scale = createMemo(() => {
    const found = (size() / 2 / props.range) * (props.zoom ?? 1)
    return found > 0 && found < Infinity ? found : 1
  })
  const corners = () => ({ borderRadius: props.shape === 'square' ? theme.radius.small : size() / 2 })
  const [cursor, setCursor] = createSignal<Point>()
  const view = new MapView()
  const pole = { x: 0, y: 0 }
  let root!: HudNode
  let turned!: HudNode
  let world!: HudNode
  let north!: HudNode

  useFrame(() => {
    view.x = center().x || 0
    view.y = center().y || 0
    view.scale = scale()
    view.radius = size() / 2
    view.isRound = props.shape !== 'square'
    view.turn(props.rotation || 0)
    turned.set('rotate', -view.rotation)
    world.set('translateX', -view.x * view.scale)
    world.set('translateY', -view.y * view.scale)
    view.project(view.x, view.y - size() / view.scale, pole)
    view.confine(pole, 1)
    north.set('translateX', Math.round(pole.x))
    north.set('translateY', Math.round(pole.y))
  })

  function onPress({ pointer, player }: PressEvent): void {
    const local = pointer && root.toLocal(pointer)
    const offset = local ? { x: local.x - size() / 2, y: local.y - size() / 2 } : cursor()
    setCursor(offset ? undefined : { x: 0, y: 0 })
    if (offset) props.onWorldPress?.(view.toWorld(offset), player)
  }
  function onAction({ action, phase }: ActionEvent): boolean {
    const at = cursor()
    const step = STEPS[action]
    if (!at || phase === 'release' || (!step && action !== 'cancel')) return false
    const next = step && {
      x: at.x + (step.x * view.radius) / STEPS_TO_EDGE,
      y: at.y + (step.y * view.radius) / STEPS_TO_EDGE,
    }
    if (next) view.confine(next, 0)
    setCursor(next)
    return true
  }

  return (
    <Root
      ref={root}
      accessible={{ role: props.onWorldPress ? 'button' : 'group', label: say('map') }}
      onPress={props.onWorldPress && onPress}
      onAction={onAction}
      onBlur={() => setCursor(undefined)}
      style={[
        corners(),
        {
          width: size(),
          height: size(),
          direction: 'ltr',
          boxShadow: { color: '#0009', y: 3, blur: 14 },
          pointerEvents: props.onWorldPress ? 'solid' : 'none',
          focused: { boxShadow: { color: theme.color.focus, spread: 2, blur: 4 } },
        },
      ]}
    >
      <Part
        name="map"
        style={[
          COVER,
          corners(),
          { overflow: 'hidden', backgroundColor: withAlpha(theme.color.surface, 0.9) },
        ]}
      >
        <Container ref={turned} style={MIDDLE}>
          <Container ref={world} style={MIDDLE}>
            <Show when={props.image}>
              {(image) => (
                <Image
                  src={image().src}
                  style={{
                    position: 'absolute',
                    left: image().x * scale(),
                    top: image().y * scale(),
                    width: image().width * scale(),
                    height: image().height * scale(),
                  }}
                />
              )}
            </Show>
            <For each={props.zones}>{(zone) => <Zone zone={zone} scale={scale()} />}</For>
          </Container>
        </Container>
        <Container style={MIDDLE}>
          <For each={props.markers}>{(marker) => <Marker marker={marker} view={view} />}</For>
        </Container>
      </Part>
      <Part
        name="frame"
        style={[
          COVER,
          corners(),
          {
            borderWidth: 2,
            borderColor: withAlpha(theme.color.accent, 0.65),
            boxShadow: { color: withAlpha(theme.color.sunken, 0.7), blur: 14, inset: true },
          },
        ]}
      />
      <Container ref={north} style={[MIDDLE, CENTERED, props.northLabel === '' && { display: 'none' }]}>
        <Part
          name="north"
          style={[
            theme.text('label'),
            CENTERED,
            {
              // Out of the flow, it takes the width of its word, which no box around it would give.
              position: 'absolute',
              minWidth: badge(),
              height: badge(),
              paddingInline: scaled(theme, 2),
              borderRadius: badge(),
              whiteSpace: 'nowrap',
              lineHeight: '100%',
              borderWidth: 1,
              borderColor: theme.color.accent,
              backgroundColor: theme.color.sunken,
              fontSize: scaled(theme, BADGE_FONT),
              letterSpacing: 0,
            },
          ]}
        >
          {props.northLabel ?? say('north')}
        </Part>
      </Container>
      <Show when={cursor()}>
        {(at) => (
          <Part
            name="cursor"
            style={{
              ...MIDDLE,
              width: scaled(theme, BADGE),
              height: scaled(theme, BADGE),
              borderRadius: '50%',
              borderWidth: 2,
              borderColor: theme.color.focus,
              translateX: at().x - scaled(theme, BADGE) / 2,
              translateY: at().y - scaled(theme, BADGE) / 2,
            }}
          />
        )}
      </Show>
    </Root>
  )
}
