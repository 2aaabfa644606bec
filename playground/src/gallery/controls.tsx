import { For, type JSX } from 'solid-js'
import type { Control } from '../stories/story'

type Value = Control['value']

/** A labelled drop-down. It gives up the page's focus, so that the keys go back to the HUD. */
export function Choice(props: {
  label: string
  options: readonly string[]
  value: string
  onChange(value: string): void
}): JSX.Element {
  return (
    <label>
      {props.label}
      <select
        onChange={({ currentTarget }) => {
          props.onChange(currentTarget.value)
          currentTarget.blur()
        }}
      >
        <For each={props.options}>
          {(option) => <option selected={option === props.value}>{option}</option>}
        </For>
      </select>
    </label>
  )
}

/** The input for one live prop. */
export function ControlInput(props: {
  name: string
  control: Control
  value: Value
  onChange(value: Value): void
}): JSX.Element {
  const { control } = props
  if (control.type === 'choice')
    return (
      <Choice
        label={props.name}
        options={control.options}
        value={String(props.value)}
        onChange={props.onChange}
      />
    )
  return (
    <label onChange={({ target }) => (target as HTMLElement).blur()}>
      {props.name}
      {control.type === 'boolean' ? (
        <input
          type="checkbox"
          checked={!!props.value}
          onInput={({ currentTarget }) => props.onChange(currentTarget.checked)}
        />
      ) : control.type === 'text' ? (
        <input
          value={String(props.value)}
          onInput={({ currentTarget }) => props.onChange(currentTarget.value)}
        />
      ) : (
        <span>
          <input
            type="range"
            min={control.min}
            max={control.max}
            step={control.step ?? 1}
            value={Number(props.value)}
            onInput={({ currentTarget }) => props.onChange(currentTarget.valueAsNumber)}
          />
          <output>{String(props.value)}</output>
        </span>
      )}
    </label>
  )
}
