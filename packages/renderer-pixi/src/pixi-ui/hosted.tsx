import { Container, type NodeProps, Portal, useHud } from '@solid-hud/core'
import {
  type JSX,
  Show,
  createMemo,
  createSignal,
  onCleanup,
  split,
  untrack,
  watch,
} from '@solid-hud/core/reactive'
import type { Container as DisplayObject } from 'pixi.js'
import { Pixi } from '../host/pixi'
import { StandIns } from '../navigable/navigable'
import type { Describe } from '../navigable/targets'
import { describePixiUi } from './describe'
import { type Recipe, commonProps, createInstance } from './instance'

type Bag = Record<string, unknown>

/** A control in the layout, with a stand-in for each part of it that can take focus. */
export function hostControl<Control extends DisplayObject>(
  props: object,
  recipe: Recipe<Control> & { opens?: boolean; describe?: Describe },
): JSX.Element {
  const control = createInstance(props as Bag, recipe)
  const [focus, common] = split(commonProps(props as Bag, untrack(control)), ['onFocus', 'onBlur', 'style'])
  const [isOpen, setOpen] = createSignal(false)
  // A list that drops down must not push its neighbours away.
  const closedSize = createMemo(() => recipe.opens && { width: control().width, height: control().height })
  watch(
    () => ({ object: control(), enabled: 'disabled' in props ? !props.disabled : undefined }),
    ({ object, enabled }) => {
      if ('enabled' in object && enabled !== undefined) Object.assign(object, { enabled })
    },
  )
  return (
    <Container {...common} style={[{ alignSelf: 'flex-start', zIndex: isOpen() ? 1 : 0 }, focus.style]}>
      <Pixi object={control()} style={closedSize()} />
      <StandIns
        root={control()}
        describe={(object) => recipe.describe?.(object) ?? describePixiUi(object)}
        onModal={setOpen}
        onFocus={focus.onFocus}
        onBlur={focus.onBlur}
      />
    </Container>
  )
}

interface Overlay extends DisplayObject {
  open(): void
  close(): void
  readonly isOpen: boolean
  onClose: { connect(listener: () => void): unknown }
}

/** A control that covers the screen while `open`. `fit` places it on a screen of some size. */
export function hostOverlay<Control extends Overlay>(
  props: NodeProps & { open: boolean },
  create: (options: never) => Control,
  fit: (control: Control, width: number, height: number) => void,
): JSX.Element {
  const { screen, input } = useHud()
  const control = createInstance(split(props, ['open'])[1] as Bag, { create })
  const [shown, setShown] = createSignal(false)
  watch(control, (dialog) => dialog.onClose.connect(() => setShown(false)))
  watch(
    () => ({ dialog: control(), width: screen.width, height: screen.height }),
    ({ dialog, width, height }) => fit(dialog, width, height),
  )
  watch(
    () => ({ dialog: control(), open: props.open }),
    ({ dialog, open }) => {
      if (open) {
        dialog.open()
        setShown(true)
      } else if (dialog.isOpen) dialog.close()
    },
  )
  watch(shown, (isShown) => {
    const dismiss = ({ action, phase }: { action: string; phase: string }): void => {
      if (action === 'cancel' && phase === 'press') control().close()
    }
    if (isShown) onCleanup(input.pushResponder({ onAction: dismiss }, { blocking: true, actionSet: 'menu' }))
  })
  return (
    <Show when={shown()}>
      <Portal>
        <Pixi id={props.id} object={control()} fit="origin" style={{ position: 'absolute', inset: 0 }} />
        <StandIns root={control()} describe={describePixiUi} />
      </Portal>
    </Show>
  )
}
