import { For, type JSX, Show, createEffect, createSignal, onCleanup } from 'solid-js'
import { copy } from '../site/element'
import { wholeProgram } from '../site/program'
import type { Entry, Example } from './catalogue'

/** What a story's components are for, and its code. */
export function Source(props: { entry: Entry; onError: (error: unknown) => void }): JSX.Element {
  const [example, setExample] = createSignal<Example>()
  createEffect(() => {
    let isCurrent = true
    setExample(undefined)
    props.entry.loadExample().then((loaded) => isCurrent && setExample(loaded), props.onError)
    onCleanup(() => {
      isCurrent = false
    })
  })
  return (
    <Show when={example()} keyed>
      {({ code, html, components }) => {
        const status = (<span role="status" />) as HTMLElement
        const program = wholeProgram(code, props.entry.theme === 'pixel')
        return (
          <>
            <For each={components.filter(({ isSubject }) => isSubject)}>
              {({ purpose }) => <p innerHTML={purpose} />}
            </For>
            <p class="uses">
              Props, and an example to edit:
              <For each={components}>{({ name }) => <a href={`components/${name}.html`}>{name}</a>}</For>
            </p>
            <h2>
              Source {status} <button onClick={() => copy(program, status, 'Copied')}>Copy</button>
            </h2>
            <pre tabindex="0" innerHTML={html} />
          </>
        )
      }}
    </Show>
  )
}
