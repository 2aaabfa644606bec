import { For, type JSX, Show, createSignal, untrack } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'
import { Layer } from './layer'
import { Toast, type ToastOptions } from './toast'

/** A notice in a queue. */
export interface ToastEntry extends ToastOptions {
  /** The text that it shows. */
  readonly message: string
  /** False once it is leaving. Reactive. */
  readonly open: boolean
  /** Starts it leaving, or takes it from the queue if it is still waiting. */
  dismiss(): void
  /** Takes it away at once. */
  remove(): void
}

/** A queue of notices, which game code can add to from anywhere. */
export interface Toasts {
  /** Adds a notice. */
  show(message: string, options?: ToastOptions): ToastEntry
  /** Dismisses them all. */
  clear(): void
  /** Those on show, oldest first. Reactive. */
  readonly visible: readonly ToastEntry[]
}

/** Past this many, the oldest of those that wait is dropped. */
const MOST_WAITING = 100

/**
 * Makes a queue for a `ToastStack`. `max` are on show at once, 4 by default, and the rest wait.
 *
 * @example
 * ```tsx
 * const toasts = createToasts()
 * hud.render(() => <ToastStack toasts={toasts} />)
 * toasts.show('Saved', { tone: 'success' })
 * ```
 */
export function createToasts({ max = 4 }: { max?: number | undefined } = {}): Toasts {
  const [entries, setEntries] = createSignal<readonly ToastEntry[]>([])
  return {
    get visible() {
      return entries().slice(0, max)
    },
    clear: () => [...untrack(entries)].reverse().forEach((entry) => entry.dismiss()),
    show(message, options) {
      const [open, setOpen] = createSignal(true)
      const entry: ToastEntry = {
        ...options,
        message,
        get open() {
          return open()
        },
        dismiss() {
          const isOnShow = untrack(entries).indexOf(entry) < max
          if (isOnShow) setOpen(false)
          else entry.remove()
        },
        remove: () => {
          setEntries((all) => all.filter((other) => other !== entry))
        },
      }
      setEntries((all) => [
        ...all.filter((_, index) => all.length < max + MOST_WAITING || index !== max),
        entry,
      ])
      return entry
    },
  }
}

/** The props of `ToastStack`. */
export interface ToastStackProps extends WidgetProps {
  /** From `createToasts`. */
  toasts: Toasts
  /** Where on the screen; `top-end` by default. */
  placement?: `${'top' | 'bottom'}${'' | '-start' | '-end'}` | undefined
}

/** Shows a queue of notices at an edge of the screen, above modals. */
export function ToastStack(props: ToastStackProps): JSX.Element {
  const theme = useTheme()
  const { Root } = createParts('ToastStack', props)
  const at = (edge: string): boolean => (props.placement ?? 'top-end').includes(edge)
  function item(entry: ToastEntry): JSX.Element {
    // One that was dismissed before it could show has no exit to wait for.
    if (!entry.open) entry.remove()
    return (
      <Toast
        open={entry.open}
        onClose={entry.dismiss}
        onExited={entry.remove}
        title={entry.title}
        tone={entry.tone}
        duration={entry.duration}
      >
        {entry.message}
      </Toast>
    )
  }
  return (
    <Show when={props.toasts.visible.length}>
      <Layer zIndex={2}>
        <Root
          style={{
            flexGrow: 1,
            alignSelf: at('start') ? 'flex-start' : at('end') ? 'flex-end' : 'center',
            maxWidth: '100%',
            gap: theme.space.sm,
            flexDirection: at('top') ? 'column' : 'column-reverse',
            alignItems: at('start') ? 'flex-start' : at('end') ? 'flex-end' : 'center',
          }}
        >
          <For each={props.toasts.visible}>{item}</For>
        </Root>
      </Layer>
    </Show>
  )
}
