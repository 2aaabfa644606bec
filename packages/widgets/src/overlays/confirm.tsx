import { Text, useHud } from '@solid-hud/core'
import { type JSX, Show, createMemo, createSignal, onCleanup } from '@solid-hud/core/reactive'
import { isRightToLeft } from '../authoring/direction'
import { Button } from '../controls/button'
import { Modal } from './modal'

/** A question with two answers. */
export interface ConfirmOptions {
  /** The heading. */
  title?: string | undefined
  /** What is being asked. */
  message?: string | undefined
  /** "Confirm" by default. */
  confirmLabel?: string | undefined
  /** "Cancel" by default. */
  cancelLabel?: string | undefined
  /** Marks the act as destructive, and starts on the safe answer. */
  danger?: boolean | undefined
  /** The milliseconds for which confirming must be held. */
  hold?: number | undefined
  /** The only player who is asked. */
  player?: number | undefined
}

interface Question extends ConfirmOptions {
  rtl: boolean
  resolve(answer: boolean): void
}

/**
 * Gives a function that asks in a modal, and resolves to the answer. Questions wait their turn.
 * Any that are open when the calling component ends resolve to false.
 */
export function useConfirm(): (question: string | ConfirmOptions) => Promise<boolean> {
  const hud = useHud()
  const [queue, setQueue] = createSignal<readonly Question[]>([])
  // The last question stays on show while the modal fades.
  const shown = createMemo<Question | undefined>((last) => queue()[0] ?? last)
  let ended = false

  function answer(question: Question | undefined, yes: boolean): void {
    setQueue(queue().filter((other) => other !== question))
    question?.resolve(yes)
  }
  onCleanup(() => {
    ended = true
    for (const question of queue()) question.resolve(false)
  })

  const buttons = (question: Question): JSX.Element => (
    <>
      <Button autoFocus={!!question.danger && (question.player ?? 0)} onPress={() => answer(question, false)}>
        {question.cancelLabel ?? 'Cancel'}
      </Button>
      <Button
        variant={question.danger ? 'danger' : 'primary'}
        autoFocus={!question.danger && (question.player ?? 0)}
        hold={question.hold}
        onPress={() => answer(question, true)}
      >
        {question.confirmLabel ?? 'Confirm'}
      </Button>
    </>
  )
  // A modal draws in a portal, so it needs no place in the tree.
  void (
    <Modal
      open={queue().length > 0}
      onClose={() => answer(queue()[0], false)}
      title={shown()?.title}
      player={shown()?.player}
      accessible={{ role: 'alertdialog' }}
      style={{ width: 440, direction: shown()?.rtl ? 'rtl' : 'ltr' }}
      actions={
        <Show when={shown()} keyed>
          {buttons}
        </Show>
      }
    >
      <Text>{shown()?.message}</Text>
    </Modal>
  )

  return (question) =>
    new Promise((resolve) => {
      if (ended) return resolve(false)
      const options = typeof question === 'string' ? { message: question } : question
      const rtl = isRightToLeft(hud.focus.current(options.player))
      setQueue((waiting) => [...waiting, { ...options, rtl, resolve }])
    })
}
