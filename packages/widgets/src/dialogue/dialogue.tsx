import { Container, type HudNode, Text, useFrame, useHud } from '@solid-hud/core'
import { Index, type JSX, Show, createMemo, watch } from '@solid-hud/core/reactive'
import type { ActionEvent } from '@solid-hud/nav'
import { createParts } from '../authoring/parts'
import { DIALOGUE_WORDS } from '../locale/catalogue'
import { useWords } from '../locale/words'
import { BlockingLayer, isDismissal } from '../overlays/layer'
import { ScrollView } from '../scroll/scroll-view'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { type History, HistoryButton, createHistory, turnOf } from './history'
import { createReading } from './reading'
import { SpeechWords } from './speech'
import { SpeechBox } from './speech-box'
import type { DialogueChoice, DialogueLine, DialogueProps } from './types'

const DEFAULT_HISTORY = 100
const JOINING = ['affirm', 'up', 'down', 'left', 'right']

function Conversation(props: { given: DialogueProps; line: DialogueLine; history: History }): JSX.Element {
  const { given } = props
  const hud = useHud()
  const theme = useTheme()
  const say = useWords(DIALOGUE_WORDS)
  const { Root, Part } = createParts('Dialogue', given, {
    get line() {
      return props.line
    },
  })
  const turn = createMemo(() => turnOf(props.line))
  const reading = createReading(given, turn)
  const choices = (): readonly DialogueChoice[] => props.line.choices ?? []
  const isRead = (): boolean => reading.stage() === 'read'
  // With no choice that can be taken, the player must still be able to go on.
  const isAsking = createMemo(() => isRead() && choices().some((choice) => !choice.disabled))
  const players = new Set<number>()
  const choiceNodes: HudNode[] = []
  /** The choice that each player was last on in this line. A change of language types the line again, and hides them. */
  const considered = new Map<number, number>()
  let box!: HudNode
  let owesFocus = false

  /** Puts each player where confirm carries the conversation on. It waits for the nodes to be laid out. */
  function settleFocus(): void {
    if (!owesFocus || box.inert) return
    owesFocus = false
    for (const player of players) (isAsking() ? choiceFor(player) : box)?.focus(player)
  }
  function choiceFor(player: number): HudNode | undefined {
    const enabled = choices().flatMap((choice, index) => (choice.disabled ? [] : [index]))
    return choiceNodes[enabled.find((index) => index === considered.get(player)) ?? enabled[0]!]
  }
  function askForFocus(): void {
    owesFocus = true
  }
  watch(turn, () => considered.clear())
  watch(() => [turn(), isAsking()], askForFocus)
  useFrame(settleFocus, { afterLayout: true })

  function goOn(): void {
    if (!isRead()) reading.goOn()
    else if (!isAsking()) given.onNext?.()
  }

  function choose(index: number, player: number): void {
    props.history.answer({ ...choices()[index]! })
    given.onChoose?.(index, player)
  }

  /** A player who has yet to focus anything joins where the others are, and their confirm counts at once. */
  function join({ action, player }: ActionEvent): void {
    players.add(player)
    askForFocus()
    if (action === 'affirm') goOn()
  }

  function respond(event: ActionEvent): boolean {
    if (event.phase === 'press' && JOINING.includes(event.action) && !hud.focus.current(event.player)) {
      join(event)
      return true
    }
    if (!isDismissal(event)) return false
    if (given.onClose) given.onClose()
    else hud.feedback('refuse', box, event.player)
    return true
  }

  const spoken = (): string =>
    (props.line.speaker ? say('speaker', { name: props.line.speaker }) : '') + reading.words()

  const Choices = (): JSX.Element => (
    <Part
      name="choices"
      accessible={{ role: 'group', label: say('choices') }}
      focusScope={{ wrap: 'vertical' }}
      style={[
        theme.surface('popup'),
        { marginInlineStart: 'auto', flexShrink: 1, minWidth: '35%', padding: theme.space.sm },
      ]}
    >
      <ScrollView>
        <Index each={choices()}>
          {(choice, index) => (
            <Part
              name="choice"
              id={choice().id}
              ref={(node) => {
                choiceNodes[index] = node
              }}
              disabled={choice().disabled}
              onFocus={({ player }) => considered.set(player, index)}
              onPress={({ player }) => choose(index, player)}
              style={[
                theme.surface('item'),
                {
                  minHeight: theme.size.medium,
                  justifyContent: 'center',
                  paddingInline: theme.space.md,
                  paddingBlock: theme.space.xs,
                  disabled: { color: theme.color.muted },
                },
              ]}
            >
              <Text>
                <SpeechWords speech={choice()} />
              </Text>
            </Part>
          )}
        </Index>
      </ScrollView>
    </Part>
  )

  return (
    <BlockingLayer
      open
      player={given.player}
      dismissible={!!given.onClose}
      respond={respond}
      onOutside={goOn}
      style={{ alignItems: 'center', justifyContent: 'flex-end' }}
    >
      <Root
        accessible={{ role: 'dialog', label: say('dialogue') }}
        onFocusIn={({ player }) => players.add(player)}
        style={{ width: '100%', maxWidth: scaled(theme, 760), maxHeight: '100%', gap: theme.space.sm }}
      >
        <Container accessible={{ role: 'status', value: spoken() }} style={{ position: 'absolute' }} />
        <Container style={{ flexDirection: 'row', flexShrink: 1, gap: theme.space.sm }}>
          <Show when={(given.history ?? DEFAULT_HISTORY) > 0}>
            <Part name="history" style={{ alignSelf: 'flex-end', maxWidth: '45%' }}>
              <HistoryButton history={props.history} onClosed={askForFocus} />
            </Part>
          </Show>
          <Show when={isRead() && choices().length > 0}>
            <Choices />
          </Show>
        </Container>
        <SpeechBox
          ref={(node) => {
            box = node
          }}
          line={props.line}
          reading={reading}
          Part={Part}
          rows={given.rows}
          effect={given.effect}
          onPress={isAsking() ? undefined : goOn}
        />
      </Root>
    </BlockingLayer>
  )
}

/** A conversation along the bottom of the screen, typed a page at a time. It takes every device while it has a line. */
export function Dialogue(props: DialogueProps): JSX.Element {
  const line = createMemo(() => props.line)
  // The parts may still read a line while they are being taken down.
  const lastLine = createMemo<DialogueLine | undefined>((before) => line() ?? before)
  const history = createHistory(line, () => props.history ?? DEFAULT_HISTORY)
  return (
    <Show when={!!line()}>
      <Conversation given={props} line={lastLine()!} history={history} />
    </Show>
  )
}
