import '@fontsource/cinzel/700.css'
import '@fontsource/inter/400.css'
import '@fontsource/inter/700.css'
import '@fontsource/rajdhani/500.css'
import '@fontsource/rajdhani/700.css'
import './gallery.css'
import '../site/code.css'
import { openInspector } from 'solid-hud/inspector'
import { For, type JSX, Show, createMemo, createSignal } from 'solid-js'
import { createStore } from 'solid-js/store'
import { render } from 'solid-js/web'
import { type Address, SWITCHES, createAddress } from './address'
import { catalogue } from './catalogue'
import { Choice, ControlInput } from './controls'
import { SimulatedPad } from './simulated-pad'
import { Source } from './source'
import { type Stage, StageView, createStage } from './stage'

function Stories(props: { address: Address; current: string }): JSX.Element {
  const [search, setSearch] = createSignal('')
  const found = createMemo(() =>
    catalogue.filter(({ title, group }) =>
      `${title} ${group}`.toLowerCase().includes(search().trim().toLowerCase()),
    ),
  )
  function open(event: MouseEvent & { currentTarget: HTMLElement }, slug: string): void {
    if (event.ctrlKey || event.metaKey) return
    event.preventDefault()
    event.currentTarget.blur()
    props.address.set('story', slug)
  }
  return (
    <nav>
      <h1>
        solid-hud <a href="manual/index.html">Manual</a>
      </h1>
      <input
        type="search"
        placeholder="Search"
        aria-label="Search the stories"
        onInput={({ currentTarget }) => setSearch(currentTarget.value)}
      />
      <Show when={search().trim()}>
        <p>
          <a href={`manual/index.html?q=${encodeURIComponent(search())}`}>Search the whole site</a>
        </p>
      </Show>
      <For each={found()} fallback={<p>No story matches.</p>}>
        {({ slug, title, group }, index) => (
          <>
            <Show when={group !== found()[index() - 1]?.group}>
              <h2>{group}</h2>
            </Show>
            <a
              href={props.address.linkTo('story', slug)}
              aria-current={slug === props.current && 'page'}
              onClick={(event) => open(event, slug)}
            >
              {title}
            </a>
          </>
        )}
      </For>
    </nav>
  )
}

function Gallery(props: { address: Address; stage: Stage }): JSX.Element {
  const { address, stage } = props
  const entry = createMemo(
    () => catalogue.find(({ slug }) => slug === (address.get('story') ?? 'button')) ?? catalogue[0]!,
  )
  const controls = createMemo(() => Object.entries(entry().controls ?? {}))
  const live = createMemo(() =>
    createStore(Object.fromEntries(controls().map(([name, { value }]) => [name, value]))),
  )
  const [hasPad, setHasPad] = createSignal(false)
  let closeInspector: (() => void) | undefined

  return (
    <>
      <Stories address={address} current={entry().slug} />
      <main>
        <header onClick={({ target }) => target instanceof HTMLButtonElement && target.blur()}>
          <For each={Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]}>
            {(name) => (
              <Choice
                label={name}
                options={SWITCHES[name]}
                value={address.choice(name)}
                onChange={(value) => address.set(name, value)}
              />
            )}
          </For>
          <button aria-pressed={hasPad()} onClick={() => setHasPad(!hasPad())}>
            Simulated pad
          </button>
          <button
            onClick={() => {
              closeInspector?.()
              closeInspector = openInspector(stage.hud)
            }}
          >
            Inspector
          </button>
        </header>
        <StageView {...stage} address={address} entry={entry()} values={() => live()[0]} />
      </main>
      <aside>
        <Show when={hasPad()}>
          <SimulatedPad />
        </Show>
        <h2>{entry().title}</h2>
        <For each={controls()}>
          {([name, control]) => (
            <ControlInput
              name={name}
              control={control}
              value={live()[0][name]!}
              onChange={(value) => live()[1](name, value)}
            />
          )}
        </For>
        <Source entry={entry()} onError={stage.hud.report} />
      </aside>
    </>
  )
}

async function start(): Promise<void> {
  const address = createAddress()
  const stage = await createStage(address)
  // For the console, and for tests.
  Object.assign(window, { gallery: { ...stage, address, catalogue } })
  render(() => <Gallery address={address} stage={stage} />, document.body)
}

void start()
