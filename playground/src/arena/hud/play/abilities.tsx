import { ActionPrompt, Container, Cooldown, Icon, Row, createPolled } from 'solid-hud'
import { For, type JSX } from 'solid-js'
import { ABILITIES, type AbilityId, type Player } from '../../game/simulation'
import { useRoom, useWords } from '../context'

const COLORS: Record<AbilityId, string> = { dash: '#6fe7ff', nova: '#d9a6ff', overdrive: '#ffd166' }

/** An ability's picture, shaded while it recharges. */
export function Ability(props: { player: Player; id: AbilityId; size: number }): JSX.Element {
  const { t } = useWords()
  const { name, icon, cooldownMs } = ABILITIES[props.id]
  const remaining = createPolled(() => props.player.cooldowns[props.id])
  return (
    <Cooldown
      remaining={remaining()}
      duration={cooldownMs}
      size={props.size}
      showTime
      accessible={{ label: t(name) }}
    >
      <Icon name={icon} size={Math.round(props.size * 0.66)} style={{ color: COLORS[props.id] }} />
    </Cooldown>
  )
}

/** The abilities, each under the control that uses it. */
export function Abilities(props: { player: Player }): JSX.Element {
  const { compact } = useRoom()
  return (
    <Row gap={8}>
      <For each={Object.keys(ABILITIES) as AbilityId[]}>
        {(id) => (
          <Container style={{ alignItems: 'center' }}>
            <Ability player={props.player} id={id} size={compact() ? 44 : 60} />
            <ActionPrompt action={id} size={20} style={{ position: 'absolute', top: -14 }} />
          </Container>
        )}
      </For>
    </Row>
  )
}
