import { Column, Container, Icon, ProgressBar, Row, Text, createPolled, useTheme, withAlpha } from 'solid-hud'
import { For, type JSX, Show } from 'solid-js'
import type { Actor, Player } from '../../game/simulation'
import { useLook, useRoom, useWords } from '../context'

/** The share of health below which the player is warned. */
const LOW = 0.3
const PORTRAITS = ['robot-helmet', 'samurai-helmet', 'astronaut-helmet']

function Portrait(props: { icon: string; color: string; size: number }): JSX.Element {
  const look = useLook()
  return (
    <Container
      style={[
        look.plate(),
        { width: props.size, height: props.size, alignItems: 'center', justifyContent: 'center' },
        {
          color: props.color,
          borderColor: withAlpha(props.color, 0.7),
          backgroundColor: withAlpha(props.color, 0.16),
        },
      ]}
    >
      <Icon name={props.icon} size={Math.round(props.size * 0.74)} />
    </Container>
  )
}

/** The player's name, health and shield. */
export function Vitals(props: { player: Player }): JSX.Element {
  const { t, nameOf } = useWords()
  const { player } = props
  const theme = useTheme()
  const look = useLook()
  const { compact } = useRoom()
  const health = createPolled(() => Math.ceil(player.health))
  const shield = createPolled(() => Math.ceil(player.shield))
  return (
    <Row
      gap={10}
      align="center"
      style={[
        look.plate(),
        compact() ? { width: 196, height: 50, padding: 7 } : { width: 316, height: 76, padding: 10 },
      ]}
    >
      <Show when={!compact()}>
        <Portrait icon="spartan-helmet" color={player.color} size={54} />
      </Show>
      <Column gap={compact() ? 1 : 4} style={{ flex: 1 }}>
        <Row align="center" gap={4}>
          <Text id="pilot" style={[look.label(compact() ? 14 : 18), { flex: 1 }]}>
            {nameOf(player)}
          </Text>
          <Icon name="checked-shield" size={13} style={{ color: theme.color.accent }} />
          <Text style={[look.label(15, theme.color.accent), { minWidth: 26 }]}>{shield()}</Text>
          <Text style={look.label(compact() ? 17 : 24)}>{health()}</Text>
        </Row>
        <ProgressBar
          id="health"
          ghost
          value={health()}
          max={player.maxHealth}
          shield={shield()}
          segments={8}
          parts={{ shield: { backgroundColor: theme.color.accent } }}
          pulseBelow={LOW}
          thresholds={[{ below: LOW, color: theme.color.danger }]}
          accessible={{ label: t('Health') }}
          style={{ width: '100%', height: compact() ? 11 : 16, color: theme.color.success }}
        />
      </Column>
    </Row>
  )
}

function PartyFrame(props: { ally: Actor; icon: string }): JSX.Element {
  const { t, nameOf } = useWords()
  const { ally } = props
  const theme = useTheme()
  const look = useLook()
  const { compact } = useRoom()
  const health = createPolled(() => Math.ceil(ally.health))
  const returnsIn = createPolled(() => Math.ceil(ally.reviveMs / 1000))
  return (
    <Row
      gap={8}
      align="center"
      style={[
        look.plate(),
        compact()
          ? { minWidth: 62, height: 30, paddingInline: 5 }
          : { minWidth: 196, height: 46, padding: 5, paddingInlineEnd: 10 },
      ]}
    >
      <Show when={!compact()}>
        <Portrait icon={props.icon} color={health() > 0 ? ally.color : '#7d8794'} size={34} />
      </Show>
      <Column gap={compact() ? 0 : 2} style={{ flexGrow: 1 }}>
        <Row justify="space-between" gap={8}>
          <Text style={look.label(compact() ? 12 : 14)}>{nameOf(ally)}</Text>
          <Show when={!compact()}>
            <Text style={look.label(13, health() > 0 ? theme.color.muted : theme.color.danger)}>
              {health() > 0 ? health() : t('Back in {seconds, number}', { seconds: returnsIn() })}
            </Text>
          </Show>
        </Row>
        <ProgressBar
          ghost
          value={health()}
          max={ally.maxHealth}
          accessible={{ label: nameOf(ally) }}
          style={{ width: '100%', height: compact() ? 5 : 7, color: ally.color }}
        />
      </Column>
    </Row>
  )
}

/** A frame for each ally. */
export function Party(props: { allies: readonly Actor[] }): JSX.Element {
  const { compact } = useRoom()
  return (
    <Container style={{ gap: 5, flexDirection: compact() ? 'row' : 'column' }}>
      <For each={props.allies}>{(ally, index) => <PartyFrame ally={ally} icon={PORTRAITS[index()]!} />}</For>
    </Container>
  )
}

/** Darkens the screen's edges, so that readouts stand out, and reddens them when health is low. */
export function DangerGlow(props: { player: Player }): JSX.Element {
  const low = createPolled(() => props.player.health < props.player.maxHealth * LOW)
  return (
    <Container
      style={{
        position: 'absolute',
        inset: 0,
        pointerEvents: 'none',
        boxShadow: { color: low() ? '#ff1e3c99' : '#000000b0', blur: 130, inset: true },
      }}
    />
  )
}
