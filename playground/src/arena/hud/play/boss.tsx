import { BossBar, Column, ProgressBar, Row, Text, createPolled, useHud, useTheme } from 'solid-hud'
import type { JSX } from 'solid-js'
import { type Boss as BossActor, PHASES } from '../../game/simulation'
import { useLook, useRoom, useWords } from '../context'

const PHASE_STARTS = PHASES.slice(1).map((phase) => phase.from)

/** The boss's health, and the strike that it is charging. */
export function Boss(props: { boss: BossActor }): JSX.Element {
  const { t, nameOf } = useWords()
  const { boss } = props
  const { screen } = useHud()
  const theme = useTheme()
  const look = useLook()
  const { compact, narrow } = useRoom()
  const health = createPolled(() => boss.health)
  const phase = createPolled(() => PHASES[boss.phase]!)
  const cast = createPolled(() => boss.cast?.name)
  const strike = (): string | undefined => cast() && t(cast()!)
  const charge = createPolled(() => (boss.cast ? boss.cast.elapsedMs / boss.cast.durationMs : 0))
  const width = (): number => Math.min(560, screen.width - (narrow() ? 24 : compact() ? 470 : 680))
  return (
    <Column align="center" gap={5}>
      <BossBar
        id="boss"
        name={nameOf(boss)}
        title={t(phase().name)}
        value={health()}
        max={boss.maxHealth}
        phases={PHASE_STARTS}
        style={{ width: width(), color: phase().color }}
      />
      <Row align="center" gap={8} style={{ height: 16, visibility: strike() ? 'visible' : 'hidden' }}>
        <Text style={look.label(13, theme.color.warning)}>{strike()}</Text>
        <ProgressBar
          value={charge()}
          max={1}
          accessible={{ label: strike() }}
          style={{ width: 130, height: 6, color: theme.color.warning }}
        />
      </Row>
    </Column>
  )
}
