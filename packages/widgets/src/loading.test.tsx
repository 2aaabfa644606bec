// Widgets among values that load, and callbacks that run while a component is being made or ended.
import {
  BossBar,
  ColorPicker,
  Container,
  ContextMenu,
  Form,
  NumberInput,
  ProgressBar,
  RollingCounter,
  Slider,
  Tabs,
  Text,
  createEvents,
  createHook,
  createSpring,
  useHud,
} from 'solid-hud'
import { Show, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { drawn } from '../../core/test/drawn'
import { mount } from '../../core/test/mount'
import { Suspense, createAsync, startTransition } from '../../core/test/solid'

async function settle(hud) {
  await new Promise((resolve) => setTimeout(resolve))
  hud.advance(2000)
}

const schemaOf = (max) => ({ version: 1, layout: { type: 'slider', id: 'a', label: 'A', props: { max } } })

function Spring(props) {
  const value = createSpring(() => props.value)
  return <Text>{value()}</Text>
}

test.each([
  ['a bar with a ghost', (data) => <ProgressBar value={data()} max={9} ghost />],
  ["a boss's bar", (data) => <BossBar name="Ogre" value={data()} max={9} />],
  ['a counter', (data) => <RollingCounter value={data()} />],
  ['a spring', (data) => <Spring value={data()} />],
  ['a number field', (data) => <NumberInput value={5} min={data()} />],
  ['a colour picker', (data) => <ColorPicker value={`#00${data()}`} />],
  ["a form's schema", (data) => <Form schema={schemaOf(data())} />],
  ["a form's value", (data) => <Form schema={schemaOf(9)} value={{ a: data() }} />],
])('%s waits for a value that is loading, and then looks as if it had always had it', async (_, widget) => {
  const { promise, resolve } = deferred()
  const Widget = (props) => widget(() => props.data ?? 1)
  const hud = await mount(() => {
    const data = createAsync(
      () => true,
      () => promise,
    )
    return (
      <Suspense fallback="wait">
        <Widget data={data()} />
      </Suspense>
    )
  })
  await settle(hud)
  expect(hud.root.textContent).toBe('wait')
  resolve(3)
  await settle(hud)
  const loaded = await mount(() => <Widget data={3} />)
  await settle(loaded)
  expect(hud.snapshot()).toBe(loaded.snapshot())
  expect(drawn(hud).length).toBe(drawn(loaded).length)
})

function deferred() {
  let resolve
  const promise = new Promise((given) => {
    resolve = given
  })
  return { promise, resolve }
}

test('a tab that is opened in a transition keeps the old page until it has loaded', async () => {
  const [tab, setTab] = createSignal('bag')
  const { promise, resolve } = deferred()
  function Shop() {
    const stock = createAsync(
      () => true,
      () => promise,
    )
    return <Text id="page">{stock()}</Text>
  }
  const hud = await mount(() => (
    <Suspense fallback="wait">
      <Tabs options={['bag', 'shop']} value={tab()}>
        {(open) => (open === 'bag' ? <Text id="page">rope</Text> : <Shop />)}
      </Tabs>
    </Suspense>
  ))
  void startTransition(() => setTab('shop'))
  await settle(hud)
  expect(hud.root.textContent).toContain('rope')
  resolve('swords')
  await settle(hud)
  expect(hud.find('page').textContent).toBe('swords')
})

test("listeners may write to the game's signals when a component sets them off as it is made", async () => {
  const [heard, setHeard] = createSignal('')
  const note = (word) => () => {
    setHeard((before) => `${before}${word} `)
  }
  const events = createEvents(['opened'])
  const hook = createHook()
  events.on('opened', note('event'))
  hook.on(note('hook'))
  const hud = await mount(() => {
    const { input } = useHud()
    input.on('actionSet', note('set'))
    events.emit('opened')
    hook.run(1)
    input.switchSet('basic')
    return <Text>{heard()}</Text>
  })
  hud.advance()
  expect(hud.root.textContent).toMatch(/^event hook set/)
})

test.each([
  ["a slider's drag", 0, (leave, end) => <Slider id="widget" onChange={leave} onChangeEnd={end} />],
  [
    'a menu',
    2,
    (leave, end) => (
      <ContextMenu items={[{ label: 'Drop' }]} onOpen={leave} onClose={end}>
        <Container id="widget" focusable style={{ height: 50, backgroundColor: 'red' }} />
      </ContextMenu>
    ),
  ],
])(
  '%s that unmounts its widget as it starts ends once, and its handler may write',
  async (_, button, widget) => {
    const [isShown, setShown] = createSignal(true)
    const [ends, setEnds] = createSignal(0)
    const leave = () => setShown(false)
    const end = () => setEnds((count) => count + 1)
    const hud = await mount(() => <Show when={isShown()}>{widget(leave, end)}</Show>)
    hud.mouse.press('widget', { button })
    await settle(hud)
    expect(ends()).toBe(1)
  },
)
