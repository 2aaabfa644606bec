import { Container, type HudNode, Text, useFrame } from '@solid-hud/core'
import { type Accessor, Index, type JSX, Show, createSignal, watch } from '@solid-hud/core/reactive'
import { Button } from '../controls/button'
import { COMMON_WORDS, DIALOGUE_WORDS } from '../locale/catalogue'
import { useWords } from '../locale/words'
import { Modal } from '../overlays/modal'
import { viewsAround } from '../scroll/views'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { type Speech, SpeechWords } from './speech'
import type { DialogueChoice, DialogueLine } from './types'

/** A line that was said, and what the player answered. */
interface Entry {
  readonly line: Speech
  readonly answer?: DialogueChoice | undefined
}

export interface History {
  /** The oldest first. */
  readonly entries: Accessor<readonly Entry[]>
  /** Notes the answer to the present line. */
  answer(choice: DialogueChoice): void
}

/** What tells one line from the next. */
export const turnOf = (line: DialogueLine | undefined): unknown => line?.id ?? line

/** Keeps the lines themselves, so that those with getters follow the language. */
export function createHistory(line: Accessor<DialogueLine | undefined>, most: Accessor<number>): History {
  const [entries, setEntries] = createSignal<readonly Entry[]>([])
  function amend(change: Partial<Entry>): void {
    setEntries((all) =>
      all.map((entry, index) => (index === all.length - 1 ? { ...entry, ...change } : entry)),
    )
  }
  watch(
    () => ({ said: line(), copy: line() && { ...line()! }, turn: turnOf(line()), limit: most() }),
    ({ said, turn, limit }, before) => {
      if (!said) return
      if (turn === before?.turn) {
        amend({ line: said })
        return
      }
      // A store writes the next line into the same object.
      if (said === before?.said) amend({ line: before.copy! })
      setEntries((all) => (limit > 0 ? [...all, { line: said }].slice(-limit) : []))
    },
  )
  return { entries, answer: (answer) => amend({ answer }) }
}

function Entries(props: { history: History }): JSX.Element {
  const theme = useTheme()
  let log!: HudNode
  // It opens at the latest line.
  const stop = useFrame(
    () => {
      if (!log.visible) return
      stop()
      const [view] = viewsAround(log)
      view?.y.scrollTo(view.y.max)
    },
    { afterLayout: true },
  )
  return (
    <Container ref={log} accessible={{ role: 'list' }} style={{ gap: theme.space.md }}>
      <Index each={props.history.entries()}>
        {(entry) => (
          <Container accessible={{ role: 'listitem' }} style={{ gap: theme.space.xs }}>
            <Show when={entry().line.speaker}>
              <Text style={[theme.text('label'), { color: entry().line.color ?? theme.color.accent }]}>
                {entry().line.speaker}
              </Text>
            </Show>
            <Text>
              <SpeechWords speech={entry().line} />
            </Text>
            <Show when={entry().answer}>
              {(answer) => (
                <Text
                  style={{
                    color: theme.color.muted,
                    borderInlineStartWidth: scaled(theme, 2),
                    paddingInlineStart: theme.space.sm,
                  }}
                >
                  <SpeechWords speech={answer()} />
                </Text>
              )}
            </Show>
          </Container>
        )}
      </Index>
    </Container>
  )
}

/** The button that opens the history, and the window that shows it. */
export function HistoryButton(props: { history: History; onClosed(): void }): JSX.Element {
  const theme = useTheme()
  const say = useWords(DIALOGUE_WORDS)
  const common = useWords(COMMON_WORDS)
  const [isOpen, setOpen] = createSignal(false)
  function close(): void {
    setOpen(false)
    props.onClosed()
  }
  return (
    <>
      <Button onPress={() => setOpen(true)}>{say('history')}</Button>
      <Modal
        title={say('history')}
        open={isOpen()}
        onClose={close}
        closeOnBackdrop
        actions={<Button onPress={close}>{common('close')}</Button>}
        style={{ width: scaled(theme, 620) }}
      >
        <Entries history={props.history} />
      </Modal>
    </>
  )
}
