import { type Color, Container, Text, useHud } from '@solid-hud/core'
import { type JSX, Show, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import type { ActionName } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'
import { outlined } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { Button } from '../controls/button'
import { List } from '../lists/list'
import { CHAT_WORDS } from '../locale/catalogue'
import { useWords } from '../locale/words'
import { createCountdown } from '../overlays/countdown'
import { useActions } from '../overlays/layer'
import type { TextHandle } from '../text/field-types'
import { TextInput } from '../text/text-input'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { useTextRoom } from '../theme/text-room'
import { type ChatLog, type ChatMessage, wordings } from './create-chat'

/** The props of `Chat`. */
export interface ChatProps extends WidgetProps<'log' | 'entry'> {
  /** From `createChat`. */
  chat: ChatLog
  /** The action that starts typing, wherever focus is. */
  openAction?: ActionName | undefined
  /** The idle milliseconds before the log fades, or `Infinity`; 8,000 by default. */
  fadeAfter?: number | undefined
  /** Shows only the chosen channel's messages, and those with no channel. False by default. */
  filterByChannel?: boolean | undefined
  /** Shown in the empty field. */
  placeholder?: string | undefined
  /** The most UTF-16 units that the player can type; 256 by default. */
  maxLength?: number | undefined
}

/**
 * Shows a chat's messages, with a field to type in. While the player types, Up and Down recall earlier lines, and Tab
 * changes channel.
 */
export function Chat(props: ChatProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('Chat', props)
  const say = useWords(CHAT_WORDS)
  const room = useTextRoom()
  const [draft, setDraft] = createSignal('')
  const [editing, setEditing] = createSignal(false)
  const [focuser, setFocuser] = createSignal<number>()
  const [hovered, setHovered] = createSignal(false)
  const [idle, setIdle] = createSignal(false)
  const engaged = createMemo(
    () => editing() || hovered() || (focuser() !== undefined && hud.focus.isVisible(focuser())),
  )
  const rows = createMemo(() =>
    props.chat
      .messages()
      .filter(({ channel }) => !props.filterByChannel || !channel || channel === props.chat.channel()),
  )
  const newest = createMemo(() => rows()[rows().length - 1])
  const channelOf = (id: string | undefined) => props.chat.channels.find((channel) => channel.id === id)
  const colorOf = (message: ChatMessage): Color | undefined =>
    message.color ?? channelOf(message.channel)?.color
  let field!: TextHandle
  /** How many lines back in the history the field is, and what was being typed before. */
  let back = 0
  let unsent = ''
  let opened = false

  watch(
    () => ({ line: newest(), isEngaged: engaged() }),
    ({ isEngaged }) => {
      setIdle(false)
      if (!isEngaged)
        createCountdown(
          () => props.fadeAfter ?? 8000,
          () => setIdle(true),
        )
    },
  )
  useActions(({ action, phase, player }) => {
    if (action !== props.openAction || phase !== 'press') return false
    opened = true
    field.edit(player)
    return true
  })

  function nextChannel(): void {
    const { channels, channel, setChannel } = props.chat
    setChannel(channels[(channels.findIndex(({ id }) => id === channel()) + 1) % channels.length]!.id)
  }
  function onKey(key: string): boolean {
    const { history, channels } = props.chat
    if (key === 'Tab' && channels.length > 1) {
      nextChannel()
      return true
    }
    if (key !== 'ArrowUp' && key !== 'ArrowDown') return false
    if (!back) unsent = draft()
    back = clamp(back + (key === 'ArrowUp' ? 1 : -1), 0, history.length)
    const line = back ? history[history.length - back]! : unsent
    setDraft(line)
    field.select(line.length)
    return true
  }
  function onEditEnd(): void {
    setEditing(false)
    // Typing that began in play hands the controls back to the game.
    if (opened) hud.focus.clear(focuser())
    opened = false
  }
  function onSubmit(line: string): void {
    back = 0
    setDraft('')
    props.chat.send(line)
  }

  return (
    <Root
      onFocusIn={({ player }) => setFocuser(player)}
      onFocusOut={() => setFocuser(undefined)}
      style={[
        theme.text('body'),
        {
          width: scaled(theme, 360),
          maxWidth: '100%',
          height: scaled(theme, 190),
          gap: theme.space.xs,
          fontSize: theme.font.small + 1,
          pointerEvents: 'through',
        },
      ]}
    >
      <Part
        name="log"
        inert={!engaged()}
        style={{
          flex: 1,
          justifyContent: 'flex-end',
          padding: theme.space.sm,
          borderRadius: theme.radius.small,
          backgroundColor: withAlpha(theme.color.sunken, engaged() ? 0.8 : 0),
          opacity: idle() ? 0 : 1,
          transition: { opacity: theme.motion.slow, backgroundColor: theme.motion.fast },
          ...outlined(theme, 1.25),
        }}
        onPointerEnter={() => setHovered(true)}
        onPointerLeave={() => setHovered(false)}
      >
        <List
          rows={rows()}
          rowKey={(message) => message.id}
          stickToEnd
          estimatedRowHeight={20}
          empty={<Container />}
          accessible={{ role: 'log' }}
        >
          {(message) => (
            <Text
              style={{
                color: colorOf(message()) ?? (message().author ? theme.color.text : theme.color.muted),
              }}
            >
              <Show when={props.chat.channels.length > 1 && channelOf(message().channel)}>
                {(channel) => <>{`[${channel().label ?? channel().id}] `}</>}
              </Show>
              <Show when={message().author}>
                <Text style={{ fontWeight: 700, color: colorOf(message()) ?? theme.color.accent }}>
                  {message().author}:{' '}
                </Text>
              </Show>
              {wordings.get(message())?.(say) ?? message().text}
            </Text>
          )}
        </List>
      </Part>
      <Part
        name="entry"
        waive={{ contrast: idle() ? 'An idle chat fades until it is wanted.' : undefined }}
        style={{
          flexDirection: 'row',
          gap: theme.space.xs,
          opacity: engaged() ? 1 : idle() ? 0.3 : 0.8,
          transition: { opacity: theme.motion.normal },
        }}
        onPointerEnter={() => setHovered(true)}
        onPointerLeave={() => setHovered(false)}
      >
        <Show when={props.chat.channels.length > 1 && channelOf(props.chat.channel())}>
          {(channel) => (
            <Button
              id={props.id && `${props.id}-channel`}
              size="small"
              onPress={nextChannel}
              style={{ minWidth: scaled(theme, 72), color: channel().color ?? theme.color.text }}
            >
              {channel().label ?? channel().id}
            </Button>
          )}
        </Show>
        <TextInput
          id={props.id && `${props.id}-field`}
          value={draft()}
          onChange={setDraft}
          placeholder={props.placeholder ?? say('placeholder')}
          maxLength={props.maxLength ?? 256}
          handle={(handle) => {
            field = handle
          }}
          onKey={onKey}
          onSubmit={onSubmit}
          onEditStart={() => setEditing(true)}
          onEditEnd={onEditEnd}
          style={{ flex: 1, height: room.height(theme.size.small), fontSize: theme.font.small + 1 }}
        />
      </Part>
    </Root>
  )
}
