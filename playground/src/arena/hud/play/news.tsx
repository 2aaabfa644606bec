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
import { useLook, useRoom, useSession, useWords } from '../context'

/** Who destroyed whom. */
export function KillFeed(): JSX.Element {
  const { t, nameOf } = useWords()
  const session = useSession()
  const theme = useTheme()
  const look = useLook()
  const { compact } = useRoom()
  let feed!: FeedHandle
  session.on('kill', ({ killer, victim }) => {
    const icon = killer.kind === 'player' ? WEAPONS[session.state().player.weapon]!.icon : 'crosshair'
    feed.push(() => (
      <Row align="center" gap={7}>
        <Text style={look.label(13, killer.color)}>{nameOf(killer)}</Text>
        <Icon name={icon} size={16} accessible={{ label: t('destroyed') }} />
        <Text style={look.label(13, theme.color.danger)}>{nameOf(victim)}</Text>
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
  const { t, nameOf } = useWords()
  const { input } = useHud()
  const session = useSession()
  const { compact, narrow } = useRoom()
  const toasts = createToasts({ max: 1 })
  const { boss } = untrack(session.state)
  const [phase, setPhase] = createSignal(0)
  function banner(): { title: string; subtitle: string; color?: string } {
    if (!phase()) return { title: t('Engage'), subtitle: t('Destroy {boss}', { boss: nameOf(boss) }) }
    const { name, color } = PHASES[phase()]!
    const subtitle = t('Phase {phase, number} of {count, number}', {
      phase: phase() + 1,
      count: PHASES.length,
    })
    return { title: t(name), subtitle, color }
  }

  session.on('phase', ({ index }) => setPhase(index))
  session.on('pickup', ({ item }) => {
    const { name, rarity, category } = ITEMS[item]
    if (category === 'gear' || rarity === 'rare')
      toasts.show(t(name), {
        title: t('Found: {rarity, select, rare {rare} epic {epic} legendary {legendary} other {gear}}', {
          rarity,
        }),
        tone: 'success',
        duration: 2500,
      })
  })
  onCleanup(
    input.on('disconnect', (device) => {
      if (device.mode !== 'gamepad') return
      toasts.show(t('Controller disconnected'), { tone: 'warning' })
      if (!session.menu()) session.open('pause')
    }),
  )

  return (
    <>
      <Banner id="banner" {...banner()} duration={2200} parts={{ title: compact() && { fontSize: 22 } }} />
      <ToastStack
        toasts={toasts}
        placement={compact() ? 'bottom' : 'bottom-end'}
        style={{ marginBottom: narrow() ? 280 : compact() ? 64 : 128, marginInline: 10 }}
      />
    </>
  )
}
