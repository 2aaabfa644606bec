import { Input as BareInput, type InputProps } from '@solid-hud/renderer-pixi/pixi-ui'
import { type JSX, createComponent, createMemo, createSignal, withDefaults } from '@solid-hud/core/reactive'
import { Container, scope } from '@solid-hud/core'
import { type TextHandle, TextInput } from '@solid-hud/widgets'

export * from '@solid-hud/renderer-pixi/pixi-ui'

type Control = Parameters<NonNullable<InputProps['onEdit']>>[0]

/** `@pixi/ui`'s `Input`. Keys and pads type in it through a `TextInput` that lies over it meanwhile. */
export function Input(props: InputProps): JSX.Element {
  const [editing, setEditing] = createSignal<{ input: Control; player: number }>()
  const onEdit = (input: Control, player: number): void => {
    setEditing({ input, player })
  }

  function Editor({ input, player }: { input: Control; player: number }): JSX.Element {
    let handle!: TextHandle
    let started = false
    const field = createComponent(TextInput, {
      defaultValue: input.value,
      password: input.secure,
      maxLength: props.maxLength,
      placeholder: props.placeholder,
      style: { position: 'absolute', left: 0, top: 0, width: input.width, height: input.height },
      handle: (given) => {
        handle = given
      },
      autoFocus: player,
      onFocus: () => {
        if (started) return
        started = true
        handle.edit(player)
      },
      onChange: (value) => {
        input.value = value
        input.onChange.emit(value)
      },
      onSubmit: (value) => input.onEnter.emit(value),
      onEditEnd: () => setEditing(undefined),
    })
    return createComponent(Container, {
      focusScope: scope({ trap: true, player }),
      style: { position: 'absolute', inset: 0 },
      children: field,
    })
  }

  return createComponent(Container, {
    style: { alignSelf: 'flex-start' },
    get children() {
      return [
        createComponent(BareInput, withDefaults({ onEdit }, props)),
        createMemo(() => {
          const now = editing()
          return now && createComponent(Editor, now)
        }) as unknown as JSX.Element,
      ]
    },
  })
}
