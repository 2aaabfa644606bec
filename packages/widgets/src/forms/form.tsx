import { useHud } from '@solid-hud/core'
import { For, type JSX, Show, batch, createMemo, provide, untrack, watch } from '@solid-hud/core/reactive'
import { giveHandle } from '../authoring/handle'
import { createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { Button } from '../controls/button'
import { FORM_WORDS } from '../locale/catalogue'
import { numberFormat, useNumbers } from '../locale/numbers'
import { useLabels } from '../locale/words'
import { useTheme } from '../theme/context'
import { FormContext, type FormState } from './context'
import { Control } from './controls'
import { createErrors } from './errors'
import type { FormProps } from './form-types'
import type { FormValues } from './infer'
import { Page } from './layouts'
import { type Outline, outlineOf } from './outline'
import { createPlaces } from './places'
import type { FormSchema } from './schema'
import { createValues } from './values'

const MOST_REPORTS = 20

/**
 * Builds a screen of options from a schema, a plain object that lists the fields.
 *
 * @example
 * ```tsx
 * <Form schema={{ version: 1, layout: [{ type: 'checkbox', id: 'hints', label: 'Hints' }] }} onChange={save} />
 * ```
 */
export function Form<const Schema extends FormSchema, Held extends object = FormValues<Schema>>(
  given: FormProps<Schema, Held>,
): JSX.Element {
  const props = given as unknown as FormProps
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('Form', props)
  const labels = useLabels(FORM_WORDS, props)
  const numbers = useNumbers()
  const types = createMemo(() => props.types ?? {})
  const validators = createMemo(() => props.validators ?? {})
  const places = createPlaces()
  const outline = createMemo((previous?: Outline) => {
    untrack(places.remember)
    return outlineOf(props.schema, { types: types(), validators: validators() }, previous)
  })
  const faults = (): string[] => [...outline().problems, ...outline().warnings].slice(0, MOST_REPORTS)
  watch(faults, (now, before) => {
    for (const fault of now) if (!before?.includes(fault)) hud.report(new Error(fault))
  })
  places.follow(outline)
  const values = createValues(props, outline, places)
  const errors = createErrors(outline, values, labels, () => ({
    values: values.all(),
    validators: validators(),
    labels: labels(),
    numbers: numberFormat(numbers.lang(), 'plain'),
    report: (error) => hud.report(error),
  }))

  function edit(id: string, value: unknown): void {
    batch(() => {
      errors.touch(id)
      values.edit(new Map([[id, value]]))
    })
  }
  const servedPlayer = useServedPlayer()
  const submit = (player = servedPlayer()): Promise<boolean> =>
    untrack(() =>
      errors.settle((first) => {
        if (first) places.reveal(first, player)
        if (first || !values.apply()) {
          hud.feedback('refuse', hud.focus.current(player) ?? hud.root, player)
          return false
        }
        props.onSubmit?.(values.all())
        return true
      }),
    ).catch((error: unknown) => {
      hud.report(error)
      return false
    })
  const revert = (): void =>
    untrack(() => {
      errors.clear()
      values.revert()
    })
  const reset = (): void =>
    untrack(() => {
      errors.clear()
      values.edit(new Map([...outline().fields].map(([id, field]) => [id, field.fallback])))
    })
  const acts = { submit, apply: submit, revert, reset }

  const state: FormState = {
    outline,
    values,
    errors,
    places,
    labels,
    types,
    Part,
    Control,
    edit,
    press(id, { action, data_component_id: table }, player) {
      if (table !== undefined && outline().fields.get(table)?.node.type === 'table') edit(table, [])
      if (action) void acts[action](player)
      props.onButton?.(id, values.all())
    },
  }
  giveHandle(props, {
    submit,
    revert,
    reset,
    get values() {
      return values.all()
    },
    get errors() {
      return Object.fromEntries(errors.shown())
    },
    get isDirty() {
      return values.isDirty()
    },
  })

  const actions = createMemo(() => {
    const { tabs } = outline()
    const tab = tabs && values.tabOf(tabs)
    // A page of the game's own, such as a controls editor, has nothing for these buttons to act on.
    if (!props.actions && tab && !('id' in tab) && Object.hasOwn(types(), tab.node.type))
      return props.mode === 'apply' && values.isDirty() ? (['revert', 'apply'] as const) : []
    const hasOwn = [...outline().entries.values()].some(
      ({ node }) => node.type === 'button' && /submit|apply/.test(node.props?.action ?? ''),
    )
    return (
      props.actions ??
      ((props.mode === 'apply' || props.onSubmit) && !hasOwn ? (['reset', 'revert', 'apply'] as const) : [])
    )
  })

  return provide(FormContext, state, () => (
    <Root
      ref={numbers.ref}
      accessible={{ role: 'form' }}
      style={[theme.text('body'), { gap: theme.space.md, flexShrink: 1 }]}
    >
      <Show when={outline().problems[0]}>
        <Part
          name="error"
          accessible={{ role: 'alert' }}
          style={[theme.text('caption'), { color: theme.color.danger }]}
        >
          {outline().problems[0]}
        </Part>
      </Show>
      <Page entries={outline().roots} />
      <Show when={actions().length}>
        <Part
          name="actions"
          style={{
            flexDirection: 'row',
            flexWrap: 'wrap',
            justifyContent: 'flex-end',
            gap: theme.space.sm,
            paddingTop: theme.space.md,
            borderTopWidth: 1,
            borderColor: theme.color.divider,
          }}
        >
          <For each={actions()}>
            {(name) => (
              <Button
                variant={name === 'apply' ? 'primary' : 'secondary'}
                disabled={name === 'revert' && !values.isDirty()}
                style={name === 'reset' && { marginInlineEnd: 'auto' }}
                onPress={({ player }) => {
                  acts[name](player)
                }}
              >
                {labels()[name]}
              </Button>
            )}
          </For>
        </Part>
      </Show>
    </Root>
  ))
}
