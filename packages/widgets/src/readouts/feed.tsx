import { Presence } from '@solid-hud/core'
import { For, type JSX, createSignal, untrack } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import { giveHandle } from '../authoring/handle'
import { createCountdown } from '../overlays/countdown'
import { type WidgetProps, createParts } from '../authoring/parts'
import { required } from '../authoring/required'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'

/** Adds to a `Feed`. */
export interface FeedHandle {
  /** Adds a line: plain text, or a function that makes its content. */
  push(content: string | (() => JSX.Element)): void
  /** Removes every line. */
  clear(): void
}

/** The props of `Feed`. */
export interface FeedProps extends WidgetProps<'entry'> {
  /** Receives an object whose `push` adds a line. */
  handle: (handle: FeedHandle) => void
  /** The most lines on show, up to 100; 5 by default. The oldest gives way. */
  limit?: number | undefined
  /** The milliseconds that each stays; 5,000 by default. */
  duration?: number | undefined
}

/** Lists recent events, such as kills or loot, which fade in turn. Add a line with its handle's `push`. */
export function Feed(props: FeedProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('Feed', props)
  const [entries, setEntries] = createSignal<{ content: string | (() => JSX.Element) }[]>([])
  const handle = untrack(required('Feed', props, 'handle', () => {}))
  giveHandle(
    { handle },
    {
      push: (content) => {
        setEntries((all) => [...all, { content }].slice(-clamp(untrack(() => props.limit) ?? 5, 1, 100)))
      },
      clear: () => {
        setEntries([])
      },
    },
  )
  return (
    <Root
      accessible={{ role: 'log' }}
      style={[
        theme.text('body'),
        {
          alignItems: 'flex-end',
          gap: scaled(theme, 3),
          fontSize: theme.font.small + 1,
          pointerEvents: 'none',
        },
      ]}
    >
      <For each={entries()}>
        {(entry) => {
          const [shown, setShown] = createSignal(true)
          createCountdown(
            () => props.duration ?? 5000,
            () => setShown(false),
          )
          return (
            <Presence
              when={shown()}
              enter={{ opacity: 0, translateX: scaled(theme, 24) }}
              exit={{ opacity: 0 }}
              onExited={() => setEntries((all) => all.filter((other) => other !== entry))}
            >
              <Part
                name="entry"
                style={{
                  flexDirection: 'row',
                  alignItems: 'center',
                  gap: theme.space.xs + 2,
                  paddingInline: theme.space.sm,
                  paddingBlock: 2,
                  backgroundColor: withAlpha(theme.color.sunken, 0.7),
                  borderInlineEndWidth: 2,
                  borderColor: theme.color.accent,
                }}
              >
                {typeof entry.content === 'function' ? entry.content() : entry.content}
              </Part>
            </Presence>
          )
        }}
      </For>
    </Root>
  )
}
