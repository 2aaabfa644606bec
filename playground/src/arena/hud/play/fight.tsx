import { Column, Container, HintBar, Row, useActions, useHud } from 'solid-hud'
import { type JSX, Show } from 'solid-js'
import type { ArenaState } from '../../game/simulation'
import { useRoom, useSession, useWords } from '../context'
import { Bag, Belt, Cargo } from '../screens/cargo'
import { Scoreboard } from '../screens/scoreboard'
import { Abilities } from './abilities'
import { Boss } from './boss'
import { Comms } from './comms'
import { Announcements, KillFeed } from './news'
import { Radar, Score } from './radar'
import { Thumbs } from './thumbs'
import { DangerGlow, Party, Vitals } from './vitals'
import { Ammunition, WeaponWheel } from './weapons'
import { WorldLabels } from './world-labels'

const MENUS = ['pause', 'inventory', 'scoreboard', 'weaponWheel'] as const

/** Everything on screen during one fight. Small screens and thumbs push the readouts to the top. */
export function Fight(props: { state: ArenaState }): JSX.Element {
  const { t } = useWords()
  const { state } = props
  const { screen } = useHud()
  const session = useSession()
  const { compact, narrow, touch } = useRoom()
  const crowded = (): boolean => compact() || touch()
  const margin = (side: keyof typeof screen.safeArea): number => screen.safeArea[side] + (compact() ? 10 : 22)

  useActions(({ action, phase }) => {
    const menu = MENUS.find((name) => name === action)
    if (menu && phase === 'press') session.open(menu)
    return !!menu
  })

  return (
    <Cargo state={state}>
      <WorldLabels state={state} />
      <DangerGlow player={state.player} />
      <Container
        style={{
          position: 'absolute',
          top: margin('top'),
          right: margin('right'),
          bottom: margin('bottom'),
          left: margin('left'),
        }}
      >
        <Thumbs player={state.player} />
        <Column
          align="center"
          gap={compact() ? 14 : 30}
          style={{ position: 'absolute', insetInline: 0, top: narrow() ? 136 : 0 }}
        >
          <Boss boss={state.boss} />
          <Announcements />
        </Column>
        <Column gap={6} align="flex-start" style={{ position: 'absolute', top: 0, insetInlineStart: 0 }}>
          <Show when={crowded()}>
            <Vitals player={state.player} />
          </Show>
          <Party allies={state.allies} />
        </Column>
        <Column gap={8} align="flex-end" style={{ position: 'absolute', top: 0, insetInlineEnd: 0 }}>
          <Row gap={compact() ? 6 : 14} align="flex-start">
            <Score state={state} />
            <Radar state={state} />
          </Row>
          <Show when={!narrow()}>
            <KillFeed />
          </Show>
        </Column>
        <Comms />
        <Show when={!crowded()}>
          <Container style={{ position: 'absolute', insetInlineStart: 0, bottom: 0 }}>
            <Vitals player={state.player} />
          </Container>
        </Show>
        <Row
          justify="center"
          align="flex-end"
          gap={compact() ? 8 : 24}
          style={{ position: 'absolute', insetInline: 0, bottom: 8 }}
        >
          <Show when={!touch()}>
            <Abilities player={state.player} />
          </Show>
          <Belt />
          <Show when={touch()}>
            <Ammunition player={state.player} />
          </Show>
        </Row>
        <Show when={!touch()}>
          <Column
            gap={8}
            align="flex-end"
            style={{ position: 'absolute', insetInlineEnd: 0, bottom: narrow() ? 80 : 0 }}
          >
            <Show when={!compact()}>
              <HintBar
                style={{ maxWidth: 316, justifyContent: 'flex-end' }}
                hints={[
                  { action: 'weaponWheel', label: t('Weapons') },
                  { action: 'inventory', label: t('Cargo') },
                  { action: 'scoreboard', label: t('Scores') },
                ]}
              />
            </Show>
            <Ammunition player={state.player} />
          </Column>
        </Show>
      </Container>
      <WeaponWheel />
      <Bag />
      <Scoreboard state={state} />
    </Cargo>
  )
}
