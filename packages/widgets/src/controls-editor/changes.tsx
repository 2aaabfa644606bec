import { type HudNode, Text, useHud } from '@solid-hud/core'
import { type Bindings, bindingsOf, describeBinding } from '@solid-hud/nav'
import { For, type JSX, Show, createMemo, createSignal } from '@solid-hud/core/reactive'
import { Button } from '../controls/button'
import { Modal } from '../overlays/modal'
import { isSame } from '../settings/json'
import { useTheme } from '../theme/context'
import type { ControlsLabels } from '../locale/catalogue'
import { fill } from '../locale/words'
import { scaled } from '../theme/scaled'
import { type Slot, adopt, clashesOf, copyOf, rebind, stranded } from './rebinding'

/** Its words are functions, so that they follow the language. */
interface Notice {
  title(): string
  lines(): readonly string[]
  /** With none, it can only be closed. */
  choices?: readonly { label: 'swap' | 'replace'; copy: Bindings }[]
}

interface ChangeOptions {
  player(): number
  essential(): readonly string[] | undefined
  labels(): ControlsLabels
  nameOf(slot: Slot): string
  /** The node that the dialog takes its direction from. */
  home(): HudNode | undefined
}

/** Changes to bindings, with the dialog that settles conflicts and explains refusals. */
export function useChanges({ player, essential, labels, nameOf, home }: ChangeOptions): {
  propose(slot: Slot, next: readonly string[]): void
  tell(title: keyof ControlsLabels, lines: () => readonly string[]): void
} {
  const hud = useHud()
  const { input } = hud
  const theme = useTheme()
  const [notice, setNotice] = createSignal<Notice>()
  // The last notice stays on show while the modal fades.
  const shown = createMemo<Notice | undefined>((last) => notice() ?? last)
  const close = (): void => {
    setNotice(undefined)
  }
  const feedback = (type: 'change' | 'refuse'): void =>
    hud.feedback(type, hud.focus.current(player()) ?? hud.root, player())

  function take(copy: Bindings): void {
    close()
    adopt(input, player(), copy)
    feedback('change')
  }

  function propose(slot: Slot, next: readonly string[]): void {
    const live = bindingsOf(input, player())
    const old = live.get(slot.set, slot.action)
    if (isSame(old, next)) return
    const [replace, swap] = [false, true].map((swaps) => {
      const copy = copyOf(input, player())
      rebind(copy, slot, next, swaps)
      return {
        label: swaps ? ('swap' as const) : ('replace' as const),
        copy,
        lost: stranded(input, player(), copy, essential())[0],
      }
    })
    const offers = isSame(replace!.copy.export(), swap!.copy.export()) ? [replace!] : [replace!, swap!]
    const choices = offers.filter(({ lost }) => !lost)
    const clashes = clashesOf(
      live,
      slot,
      next.filter((binding) => !old.includes(binding)),
    )
    const lines = (): string[] =>
      clashes.map(({ action, binding }) =>
        fill(labels().conflict, {
          binding: describeBinding(input, binding, player()).label,
          action: nameOf({ set: slot.set, action }),
        }),
      )
    if (choices[0] && !clashes.length) return take(choices[0].copy)
    if (choices.length) {
      setNotice({ title: () => labels().conflictTitle, lines, choices })
      return
    }
    feedback('refuse')
    setNotice({
      title: () => nameOf(slot),
      lines: () => [...lines(), fill(labels().essential, { action: nameOf(offers.at(-1)!.lost!) })],
    })
  }

  const buttons = ({ choices = [] }: Notice): JSX.Element => (
    <>
      <Button autoFocus={!choices.length && player()} onPress={close}>
        {choices.length ? labels().cancel : labels().close}
      </Button>
      {choices.map((choice) => (
        <Button
          variant={choice === choices.at(-1) ? 'primary' : 'secondary'}
          autoFocus={choice === choices.at(-1) && player()}
          onPress={() => take(choice.copy)}
        >
          {labels()[choice.label]}
        </Button>
      ))}
    </>
  )
  // A modal draws in a portal, so it needs no place in the tree.
  void (
    <Modal
      open={!!notice()}
      onClose={close}
      title={shown()?.title()}
      player={player()}
      accessible={{ role: 'alertdialog' }}
      style={{ width: scaled(theme, 460), direction: home()?.direction }}
      parts={{ body: { gap: theme.space.xs } }}
      actions={
        <Show when={shown()} keyed>
          {buttons}
        </Show>
      }
    >
      <For each={shown()?.lines()}>{(line) => <Text>{line}</Text>}</For>
    </Modal>
  )

  return {
    propose,
    tell: (title, lines) => {
      setNotice({ title: () => labels()[title], lines })
    },
  }
}
