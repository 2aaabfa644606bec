import {
  Container,
  DamageNumbers,
  type DamageNumbersHandle,
  Nameplate,
  SpeechBubble,
  createPolled,
  useTheme,
} from 'solid-hud'
import { For, type JSX, createSignal } from 'solid-js'
import type { Actor, ArenaState, Point } from '../../game/simulation'
import { useSession, useWords } from '../context'
import { createStanding } from './standing'

/** Numbers this close in time would cover each other, so hits on one target are added up. */
const TALLY_MS = 260

const above = (actor: Actor): Point => ({
  get x() {
    return actor.x
  },
  get y() {
    return actor.y - actor.radius - 12
  },
})

function Plate(props: { actor: Actor }): JSX.Element {
  const { nameOf } = useWords()
  const { actor } = props
  const { scene } = useSession()
  const head = above(actor)
  const health = createPolled(() => Math.ceil(actor.health))
  return (
    <Nameplate
      target={head}
      project={scene.toScreen}
      name={actor.kind === 'drone' ? '' : nameOf(actor)}
      value={health()}
      max={actor.maxHealth}
      color={actor.team === 'squad' ? actor.color : undefined}
      accessible={{ hidden: true }}
    />
  )
}

function Speech(props: { ally: Actor }): JSX.Element {
  const { t } = useWords()
  const session = useSession()
  const head = above(props.ally)
  const [line, setLine] = createSignal<string>()
  session.on('speech', ({ speaker, text }) => setLine(speaker === props.ally ? t(text) : undefined))
  return (
    <SpeechBubble
      target={head}
      project={session.scene.toScreen}
      offset={{ x: 0, y: -34 }}
      text={line()}
      onExpire={() => setLine(undefined)}
    />
  )
}

/** What is pinned to the fighters: nameplates, speech and damage. */
export function WorldLabels(props: { state: ArenaState }): JSX.Element {
  const { state } = props
  const session = useSession()
  const theme = useTheme()
  const standing = createStanding(state)
  const tallies = new WeakMap<Actor, { amount: number; shownMs: number }>()
  let numbers!: DamageNumbersHandle

  session.on('damage', ({ x, y, source, target, amount, critical }) => {
    if (!session.settings.get('video.damageNumbers') || (source !== state.player && target !== state.player))
      return
    const tally = tallies.get(target) ?? { amount: 0, shownMs: -Infinity }
    tallies.set(target, tally)
    tally.amount += amount
    if (!critical && target.health > 0 && state.elapsedMs - tally.shownMs < TALLY_MS) return
    const color = target === state.player ? theme.color.danger : undefined
    numbers.spawn(Math.round(tally.amount), { x, y: y - 30 }, { critical, color })
    Object.assign(tally, { amount: 0, shownMs: state.elapsedMs })
  })
  session.on('heal', ({ x, y, amount }) =>
    numbers.spawn(`+${amount}`, { x, y }, { color: theme.color.success }),
  )

  return (
    <Container style={{ position: 'absolute', inset: 0 }}>
      <For each={standing().filter(({ kind }) => kind !== 'boss' && kind !== 'player')}>
        {(actor) => <Plate actor={actor} />}
      </For>
      <For each={standing().filter(({ kind }) => kind === 'ally')}>{(ally) => <Speech ally={ally} />}</For>
      <DamageNumbers
        id="damage"
        project={session.scene.toScreen}
        capacity={48}
        handle={(handle) => {
          numbers = handle
        }}
      />
    </Container>
  )
}
