import {
  Column,
  type MapMarker,
  Minimap,
  RollingCounter,
  Stopwatch,
  Text,
  type TimerHandle,
  createPolled,
  useFrame,
  useTheme,
} from 'solid-hud'
import { type JSX, mapArray } from 'solid-js'
import { type Actor, type ArenaState } from '../../game/simulation'
import { useLook, useRoom, useSession, useWords } from '../context'
import { createStanding } from './standing'

const MARKERS: Record<Actor['kind'], Partial<MapMarker>> = {
  player: { icon: 'plain-arrow', size: 14, color: '#ffffff' },
  ally: { size: 7 },
  boss: { icon: 'crowned-skull', size: 22, clamp: true },
  drone: { size: 6, color: '#ff5d6c' },
  sentry: { size: 8, color: '#ff5d6c' },
}

const markerOf = (actor: Actor): MapMarker => ({
  color: actor.color,
  ...MARKERS[actor.kind],
  get x() {
    return actor.x
  },
  get y() {
    return actor.y
  },
  // The arrow is drawn pointing down.
  get rotation() {
    return actor.kind === 'player' ? (actor.angle * 180) / Math.PI - 90 : 0
  },
})

/** The minimap. */
export function Radar(props: { state: ArenaState }): JSX.Element {
  const { arena, scene } = useSession()
  const { compact } = useRoom()
  const { width, height, zones } = arena.world
  const markers = mapArray(createStanding(props.state), markerOf)
  return (
    <Minimap
      center={props.state.player}
      range={820}
      size={compact() ? 92 : 164}
      image={scene.map ? { src: scene.map, x: 0, y: 0, width, height } : undefined}
      zones={zones}
      markers={markers()}
      style={{ pointerEvents: 'none' }}
    />
  )
}

/** The squad's score, and the time that the fight has taken. */
export function Score(props: { state: ArenaState }): JSX.Element {
  const { t } = useWords()
  const theme = useTheme()
  const look = useLook()
  const { compact } = useRoom()
  const score = createPolled(() => props.state.score)
  let watch!: TimerHandle
  // The game slows and stops time, so the watch is set from its clock.
  useFrame(() => watch.reset(props.state.elapsedMs))
  return (
    <Column align="flex-end" gap={0}>
      <Text style={look.label(12, theme.color.muted)}>{t('Score')}</Text>
      <RollingCounter id="score" value={score()} style={look.label(compact() ? 20 : 32)} />
      <Stopwatch
        paused
        decimals={1}
        handle={(handle) => {
          watch = handle
        }}
        style={look.label(compact() ? 13 : 17, theme.color.accent)}
      />
    </Column>
  )
}
