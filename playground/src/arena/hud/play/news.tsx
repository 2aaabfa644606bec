import {
  Banner,
  Feed,
  type FeedHandle,
  Icon,
  Row,
  Text,
  ToastStack,
  createToasts,
  useHud,
  useTheme,
} from 'solid-hud'
import { type JSX, createSignal, onCleanup, untrack } from 'solid-js'
import { ITEMS, PHASES, WEAPONS } from '../../game/simulation'
import { useLook, useRoom, useSession } from '../context'

/** Who destroyed whom. */
export function KillFeed(): JSX.Element {
  const session = useSession()
  const theme = useTheme()
  const look = useLook()
  const { compact } = useRoom()
  let feed!: FeedHandle
  session.on('kill', ({ killer, victim }) => {
    const icon = killer.kind === 'player' ? WEAPONS[session.state().player.weapon]!.icon : 'crosshair'
    feed.push(() => (
      <Row align="center" gap={7}>
        <Text style={look.label(13, killer.color)}>{session.nameOf(killer)}</Text>
        <Icon name={icon} size={16} accessible={{ label: 'destroyed' }} />
        <Text style={look.label(13, theme.color.danger)}>{session.nameOf(victim)}</Text>
      </Row>
    ))
  })
  return (
    <Feed
      id="kills"
      limit={compact() ? 2 : 4}
      duration={7000}
      handle={(handle) => {
        feed = handle
      }}
      style={{ alignItems: 'flex-end' }}
    />
  )
}

/** Banners for the turns of the fight, and toasts for good loot and for pads. */
export function Announcements(): JSX.Element {
  const { input } = useHud()
  const session = useSession()
  const { compact, narrow } = useRoom()
  const toasts = createToasts({ max: 1 })
  const [banner, setBanner] = createSignal<{ title: string; subtitle: string; color?: string }>({
    title: 'Engage',
    subtitle: `Destroy ${untrack(session.state).boss.name}`,
  })

  session.on('phase', ({ index, name }) =>
    setBanner({
      title: name,
      subtitle: `Phase ${index + 1} of ${PHASES.length}`,
      color: PHASES[index]!.color,
    }),
  )
  session.on('pickup', ({ item }) => {
    const { name, rarity, category } = ITEMS[item]
    if (category === 'gear' || rarity === 'rare')
      toasts.show(name, { title: `Found: ${rarity}`, tone: 'success', duration: 2500 })
  })
  onCleanup(
    input.on('disconnect', (device) => {
      if (device.mode !== 'gamepad') return
      toasts.show('Controller disconnected', { tone: 'warning' })
      if (!session.menu()) session.open('pause')
    }),
  )

  return (
    <>
      <Banner
        id="banner"
        {...banner()}
        duration={2200}
        style={compact() && { scale: 0.7, transformOrigin: [0.5, 0] }}
      />
      <ToastStack
        toasts={toasts}
        placement={compact() ? 'bottom' : 'bottom-end'}
        style={{ marginBottom: narrow() ? 280 : compact() ? 64 : 128, marginInline: 10 }}
      />
    </>
  )
}
