import { Column, Icon, Pips, RadialMenu, Row, Text, createPolled, useTheme } from 'solid-hud'
import { type JSX, Show } from 'solid-js'
import { type Player, WEAPONS } from '../../game/simulation'
import { useLook, useRoom, useSession, useWords } from '../context'

/** The weapon in hand, with a pip for each round. The pips refill during a reload. */
export function Ammunition(props: { player: Player }): JSX.Element {
  const { t } = useWords()
  const { player } = props
  const theme = useTheme()
  const look = useLook()
  const { compact, narrow } = useRoom()
  const kind = createPolled(() => WEAPONS[player.weapon]!)
  const reloading = createPolled(() => player.reloadMs > 0)
  const rounds = createPolled(() => {
    const { ammo, kind: held } = player.weapons[player.weapon]!
    return player.reloadMs > 0 ? Math.floor(held.magazine * (1 - player.reloadMs / held.reloadMs)) : ammo
  })
  return (
    <Row
      gap={12}
      align="center"
      style={[
        look.plate(),
        compact()
          ? { width: narrow() ? 150 : 190, minHeight: 44, padding: 6 }
          : { width: 316, height: 76, padding: 10 },
      ]}
    >
      <Column gap={compact() ? 1 : 4} style={{ flex: 1 }}>
        <Row align="center" gap={4}>
          <Text
            id="weapon"
            style={[
              look.label(compact() ? 12 : 17, reloading() ? theme.color.warning : undefined),
              { flex: 1 },
              compact() && { whiteSpace: 'normal', letterSpacing: 0, lineHeight: '110%' },
            ]}
          >
            {t(reloading() ? 'Reloading' : kind().name)}
          </Text>
          <Text style={look.label(compact() ? 16 : 24)}>{rounds()}</Text>
          <Text style={look.label(compact() ? 11 : 15, theme.color.muted)}>/ {kind().magazine}</Text>
        </Row>
        <Pips
          value={rounds()}
          max={kind().magazine}
          accessible={{ label: t('Ammunition') }}
          parts={{ pip: { flex: 1, width: 'auto', height: compact() ? 8 : 16 } }}
          style={{ width: '100%', gap: compact() ? 1 : 2, flexWrap: 'nowrap', color: kind().color }}
        />
      </Column>
      <Show when={!compact()}>
        <Icon name={kind().icon} size={52} style={{ color: kind().color }} />
      </Show>
    </Row>
  )
}

/** Held open, it slows time. */
export function WeaponWheel(): JSX.Element {
  const { t } = useWords()
  const session = useSession()
  const { touch } = useRoom()
  return (
    <RadialMenu
      id="wheel"
      title={t('Weapons')}
      items={WEAPONS.map(({ name, icon }) => ({ id: name, label: t(name), icon }))}
      holdAction={touch() ? undefined : 'weaponWheel'}
      open={session.menu() === 'weaponWheel'}
      onSelect={(_, index) => session.drawWeapon(index)}
      onClose={session.close}
    />
  )
}
