import { Chat, createChat, useTheme, withAlpha } from 'solid-hud'
import { type JSX, createSignal, untrack } from 'solid-js'
import { ITEMS } from '../../game/simulation'
import { useRoom, useSession, useWords } from '../context'

const REPLIES = ['Copy that.', 'Understood.', 'Right behind you.']

/** The squad's chat. Allies speak in it, and answer. */
export function Comms(): JSX.Element {
  const { t, nameOf } = useWords()
  const session = useSession()
  const theme = useTheme()
  const { compact, touch, narrow } = useRoom()
  const [engaged, setEngaged] = createSignal(false)
  const { player, allies, boss } = untrack(session.state)
  let replies = 0
  const chat = createChat({
    author: untrack(() => nameOf(player)),
    commands: {
      boss: () =>
        t('{boss} has {health, number} health left.', { boss: nameOf(boss), health: Math.ceil(boss.health) }),
    },
    deliver(message) {
      chat.receive(message)
      const ally = allies.find(({ health }) => health > 0)
      if (ally) chat.receive({ author: nameOf(ally), text: t(REPLIES[replies++ % REPLIES.length]!) })
    },
  })
  session.on('speech', ({ speaker, text }) => chat.receive({ author: nameOf(speaker), text: t(text) }))
  session.on('pickup', ({ item, count }) =>
    chat.receive({ text: t('Picked up {count, number} × {item}', { count, item: t(ITEMS[item].name) }) }),
  )

  // With little room, bubbles carry the speech, and the chat shows only while the player types.
  const tucked = (): boolean => (compact() || touch()) && !engaged()
  return (
    <Chat
      id="chat"
      chat={chat}
      openAction="chat"
      placeholder={t('Message the squad')}
      onFocusIn={() => setEngaged(true)}
      onFocusOut={() => setEngaged(false)}
      parts={{
        log: {
          padding: 8,
          backgroundColor: withAlpha(theme.color.sunken, engaged() ? 0.85 : 0.5),
          pointerEvents: engaged() ? 'solid' : 'none',
        },
      }}
      style={[
        {
          position: 'absolute',
          insetInlineStart: 0,
          width: 316,
          height: 88 + theme.size.small + theme.space.xs,
          fontSize: theme.font.small,
          lineHeight: 18,
        },
        compact() || touch() ? { top: narrow() ? 190 : 140 } : { bottom: 84 },
        tucked() && { opacity: 0, pointerEvents: 'none' },
      ]}
    />
  )
}
