import { createReporter } from '@solid-hud/nav/common'
import { type Color, type Hook, createHook } from '@solid-hud/core'
import { type Accessor, createSignal, untrack } from '@solid-hud/core/reactive'
import { CHAT_WORDS } from '../locale/catalogue'
import { type Say, fill } from '../locale/words'

/** A line of chat. Its text is never read as markup. */
export interface ChatMessage {
  /** What is said. In the log, line breaks become spaces. */
  text: string
  /** Shown before the text, and cut past 64 characters. A message with none is shown as a notice. */
  author?: string | undefined
  /** A channel's id. A message with none shows in every channel. */
  channel?: string | undefined
  /** In place of the channel's colour. */
  color?: Color | undefined
}

/** A channel. */
export interface ChatChannel {
  /** Typing `/id` switches to it, and `/id hello` sends one line to it. */
  id: string
  /** Its name in the log and on the channel button. Its `id` by default. */
  label?: string | undefined
  /** The colour of its messages and of its name. */
  color?: Color | undefined
}

/** The options of `createChat`. */
export interface ChatOptions {
  /** The first is chosen at the start. */
  channels?: readonly ChatChannel[] | undefined
  /** By lower-case name. Each is given the rest of the line, and may return a reply for the log. */
  commands?: Readonly<Record<string, (rest: string) => string | void>> | undefined
  /** The most messages kept; 200 by default. */
  limit?: number | undefined
  /** Takes what the player sends to the network. Without it, messages go straight to the log. */
  deliver?: ((message: ChatMessage) => void) | undefined
  /** The reply to a command that does not exist, given those that do. `Chat` has its own, in the HUD's language. */
  unknownCommand?: ((name: string, known: string[]) => string) | undefined
  /** The player's name. */
  author?: string | undefined
  /** Hears failing commands and hooks. Defaults to `console.error`. */
  onError?: ((error: unknown) => void) | undefined
}

/** A chat's state, which outlives any `Chat` that shows it. */
export interface ChatLog {
  /** Oldest first. Reactive. */
  readonly messages: Accessor<readonly (ChatMessage & { readonly id: number })[]>
  /** Those that `createChat` was given, in order. */
  readonly channels: readonly ChatChannel[]
  /** The id of the channel that the player sends to. Reactive. */
  readonly channel: Accessor<string | undefined>
  /** Chooses the channel that the player sends to. An unknown id throws. */
  setChannel(id: string): void
  /** The last 50 lines typed, oldest first. */
  readonly history: readonly string[]
  /** Can rewrite or drop what the player sends. */
  readonly onSend: Hook<ChatMessage>
  /** Can rewrite or drop what arrives. */
  readonly onReceive: Hook<ChatMessage>
  /** Handles a typed line: a command, or a message. `//` sends a leading slash. */
  send(line: string): void
  /** Adds a message. Text past 2,000 characters is cut. */
  receive(message: ChatMessage): void
  /** Empties the log. */
  clear(): void
}

const MAX_HISTORY = 50
const MAX_TEXT = 2000
const MAX_AUTHOR = 64

type Wording = (say: Say<typeof CHAT_WORDS.english>) => string

/** How to word the chat's own replies. A log is made outside any HUD, so only what shows it knows the language. */
export const wordings = /* @__PURE__ */ new WeakMap<ChatMessage, Wording>()

function unknownCommand(name: string, known: string[]): Wording {
  const values = { name: oneLine(name, MAX_TEXT), commands: known.map((each) => `/${each}`).join(', ') }
  return (say) => say('unknownCommand', values) + (known.length ? ` ${say('tryCommands', values)}` : '')
}

/** Line breaks would let a player forge another's line. */
function oneLine(text: unknown, most: number): string {
  const line = String(text ?? '')
  return (line.length > most ? `${line.slice(0, most).replace(/[\ud800-\udbff]$/, '')}…` : line).replace(
    /[\n\v\f\r\u0085\u2028\u2029]+/g,
    ' ',
  )
}

/** Makes a chat's log, channels and commands, for a `Chat` to show. */
export function createChat(options: ChatOptions = {}): ChatLog {
  const { channels = [], commands = {}, limit = 200 } = options
  const onError = createReporter(options.onError)
  if (!(limit >= 1)) throw new Error(`solid-hud: a chat's limit must be at least 1, not ${limit}.`)
  const [messages, setMessages] = createSignal<ReturnType<ChatLog['messages']>>([])
  const [channel, setChannel] = createSignal(channels[0]?.id)
  const history: string[] = []
  let count = 0

  function append(message: ChatMessage, wording?: Wording): void {
    const entry = {
      ...message,
      id: ++count,
      text: oneLine(message.text, MAX_TEXT),
      author: oneLine(message.author, MAX_AUTHOR) || undefined,
    }
    if (wording) wordings.set(entry, wording)
    setMessages((all) => [...all, entry].slice(-limit))
  }
  function say(text: string, to: string | undefined): void {
    const { value, cancelled } = chat.onSend.run({ text, channel: to, author: options.author })
    if (!cancelled) (options.deliver ?? chat.receive)(value)
  }
  function interpret(line: string): void {
    const [, word, rest = ''] = /^\/([^\s/]+)\s*(.*)$/s.exec(line) ?? []
    if (!word) return say(line.replace(/^\/\//, '/'), untrack(channel))
    const name = word.toLowerCase()
    const target = channels.find(({ id }) => id.toLowerCase() === name)
    if (Object.hasOwn(commands, name)) {
      const reply = commands[name]!(rest)
      if (typeof reply === 'string') append({ text: reply })
    } else if (!target) {
      const known = [...Object.keys(commands), ...channels.map(({ id }) => id)]
      const wording = unknownCommand(word, known)
      if (options.unknownCommand) append({ text: options.unknownCommand(word, known) })
      else append({ text: wording((name, values = {}) => fill(CHAT_WORDS.english[name], values)) }, wording)
    } else if (rest) say(rest, target.id)
    else setChannel(target.id)
  }

  const chat: ChatLog = {
    messages,
    channels,
    channel,
    history,
    onSend: createHook({ onError }),
    onReceive: createHook({ onError }),
    setChannel(id) {
      if (!channels.some((known) => known.id === id))
        throw new Error(`solid-hud: the chat has no channel "${id}".`)
      setChannel(id)
    },
    send(typed) {
      const line = typed.trim()
      if (!line) return
      if (history[history.length - 1] !== line && history.push(line) > MAX_HISTORY) history.shift()
      try {
        interpret(line)
      } catch (error) {
        onError(error)
      }
    },
    receive(message) {
      const { value, cancelled } = chat.onReceive.run(message)
      if (!cancelled) append(value)
    },
    clear: () => {
      setMessages([])
    },
  }
  return chat
}
