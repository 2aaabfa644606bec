import { type Hud, type HudNode, Text, useBounds, useHud, usePlayer } from '@solid-hud/core'
import {
  type JSX,
  Show,
  createMemo,
  createSignal,
  mapArray,
  onCleanup,
  untrack,
  useContext,
  watch,
} from '@solid-hud/core/reactive'
import { isRightToLeft } from '../authoring/direction'
import { Button } from '../controls/button'
import { COMMON_WORDS } from '../locale/catalogue'
import { LocaleContext } from '../locale/context'
import { useWords } from '../locale/words'
import { findControl } from '../scroll/geometry'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { Modal } from './modal'

/** A question with two answers. */
export interface ConfirmOptions {
  /** The heading. */
  title?: string | undefined
  /** What is being asked. */
  message?: string | undefined
  /** The label of the button that agrees; `Confirm` by default. */
  confirmLabel?: string | undefined
  /** The label of the button that refuses; `Cancel` by default. */
  cancelLabel?: string | undefined
  /** Marks the act as destructive, and starts on the safe answer. False by default. */
  danger?: boolean | undefined
  /** The milliseconds for which confirming must be held. */
  hold?: number | undefined
  /** The only player who is asked. The player whose scope the caller is in by default, or else everyone. */
  player?: number | undefined
}

interface Question {
  /** They are read as they are shown, so a getter among them follows the language. */
  options: ConfirmOptions
  /** The nodes around the place that it was asked from, which give it its direction. */
  surroundings: readonly HudNode[]
  resolve(answer: boolean): void
}

/** A question has no place in the tree, so it goes by the player's focus, or else by the first thing on show. */
function surroundingsOf(hud: Hud, player: number | undefined, dialog: HudNode | undefined): HudNode[] {
  const top = (player === undefined ? undefined : hud.focus.panel(player)) ?? hud.root
  const parts = top.children.filter((part) => !part.contains(dialog))
  const focused = hud.focus.current(player)
  const first = (find: (part: HudNode) => HudNode | undefined): HudNode | undefined =>
    parts.map(find).find((node) => node)
  const start = parts.some((part) => part.contains(focused))
    ? focused
    : (first((part) => (part.focusable ? part : findControl(part))) ?? first(findText))
  const nodes: HudNode[] = []
  for (let at = start; at && at !== top; at = at.parent) nodes.push(at)
  return [...nodes, top]
}

function findText(node: HudNode): HudNode | undefined {
  if (node.kind === 'text') return node
  for (const child of node.children) {
    const found = findText(child)
    if (found) return found
  }
  return undefined
}

/**
 * Gives a function that asks in a modal, and resolves to the answer. Questions wait their turn. Any that are open when
 * the calling component ends resolve to false.
 *
 * @example
 * ```tsx
 * const confirm = useConfirm()
 * async function askToQuit() {
 *   if (await confirm({ title: 'Quit?', danger: true })) quit()
 * }
 * ```
 */
export function useConfirm(): (question: string | ConfirmOptions) => Promise<boolean> {
  const owner = usePlayer()
  /** Each player has a turn of their own, so that none waits on another's answer. */
  const [players, setPlayers] = createSignal<readonly (number | undefined)[]>([undefined])
  const queues = new Map<number | undefined, (options: ConfirmOptions) => Promise<boolean>>()
  watch(
    mapArray(players, (player) => queues.set(player, createQueue(player))),
    () => {},
  )
  let hasEnded = false
  onCleanup(() => {
    hasEnded = true
  })

  return (question) => {
    const options = typeof question === 'string' ? { message: question } : question
    const player = options.player ?? untrack(owner)
    if (!untrack(players).includes(player)) setPlayers((all) => [...all, player])
    const ask = (): Promise<boolean> => (hasEnded ? Promise.resolve(false) : queues.get(player)!(options))
    // Inside a batch, a new player's queue is made only when the batch ends.
    return queues.has(player) ? ask() : Promise.resolve().then(ask)
  }
}

/** The dialog of one player, or of everyone. */
function createQueue(player: number | undefined): (options: ConfirmOptions) => Promise<boolean> {
  const theme = useTheme()
  const hud = useHud()
  const say = useWords(COMMON_WORDS)
  const locale = useContext(LocaleContext)
  const [queue, setQueue] = createSignal<readonly Question[]>([])
  // The last question stays on show while the modal fades.
  const shown = createMemo<Question | undefined>((last) => queue()[0] ?? last)
  let dialog: HudNode | undefined
  const [isMirrored, setMirrored] = createSignal(false)
  watch(
    createMemo(() => queue()[0]),
    (question) => {
      if (!question) return
      let { surroundings } = question
      function follow(): void {
        // It may be asked before its screen is mounted, or outlive that screen.
        if (surroundings.length < 2 || !surroundings[0]!.visible)
          surroundings = untrack(() => surroundingsOf(hud, player, dialog))
        // A map or a keyboard runs from left to right in any language, so one such node does not settle it.
        const isAlone = surroundings.length < 2
        const isInMirrored = surroundings.some((node) => isRightToLeft(node) && node.visible)
        setMirrored(isInMirrored || (isAlone && locale?.direction === 'rtl'))
      }
      useBounds(follow)
    },
  )

  function answer(question: Question | undefined, yes: boolean): void {
    setQueue(queue().filter((other) => other !== question))
    question?.resolve(yes)
  }
  onCleanup(() => {
    for (const question of queue()) question.resolve(false)
  })

  const buttons = (question: Question): JSX.Element => (
    <>
      <Button autoFocus={!!question.options.danger} onPress={() => answer(question, false)}>
        {question.options.cancelLabel ?? say('cancel')}
      </Button>
      <Button
        variant={question.options.danger ? 'danger' : 'primary'}
        autoFocus={!question.options.danger}
        hold={question.options.hold}
        onPress={() => answer(question, true)}
      >
        {question.options.confirmLabel ?? say('confirm')}
      </Button>
    </>
  )
  // A modal draws in a portal, so it needs no place in the tree.
  void (
    <Modal
      ref={dialog}
      open={queue().length > 0}
      onClose={() => answer(queue()[0], false)}
      title={shown()?.options.title}
      player={player}
      accessible={{ role: 'alertdialog' }}
      style={{ width: scaled(theme, 440), direction: isMirrored() ? 'rtl' : 'ltr' }}
      actions={
        <Show when={shown()} keyed>
          {buttons}
        </Show>
      }
    >
      <Text>{shown()?.options.message}</Text>
    </Modal>
  )

  return (options) =>
    new Promise((resolve) => {
      const surroundings = untrack(() => surroundingsOf(hud, player, dialog))
      setQueue((waiting) => [...waiting, { options, surroundings, resolve }])
    })
}
