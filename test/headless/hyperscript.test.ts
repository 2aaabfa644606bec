import * as Solid from 'solid-js'
import { createTestHud } from 'solid-hud/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  Button,
  Checkbox,
  Container,
  ErrorBoundary,
  For,
  Match,
  Modal,
  ScreenStack,
  Show,
  SolidSwitch,
  Text,
  ThemeProvider,
  createContext,
  createSettings,
  createSignal,
  createStore,
  h,
  html,
  onCleanup,
  useContext,
  useTheme,
} from '../../standalone/index'

/** The files for a page with no bundler hold Solid 1.9, and export its API. */
const isSolid1 = 'batch' in Solid

async function show(view) {
  const hud = await createTestHud()
  onTestFinished(() => hud.destroy())
  hud.render(view)
  hud.advance()
  const textsUnder = (node) => (node.kind === 'text' ? [node.textContent] : node.children.flatMap(textsUnder))
  function texts() {
    hud.advance()
    return textsUnder(hud.root)
  }
  return { hud, texts }
}

/** A label that logs when it is made and when it ends. */
function createProbe() {
  const log = []
  function Probe(props) {
    log.push(`+${props.name}`)
    onCleanup(() => log.push(`-${props.name}`))
    return h(Text, props.name)
  }
  return { log, Probe }
}

describe.runIf(isSolid1)('h', () => {
  test('follows functions in props and children, and keeps the node', async () => {
    const [hp, setHp] = createSignal(80)
    const { hud, texts } = await show(() => h(Text, { id: 'hp', style: () => ({ width: hp() }) }, 'HP ', hp))
    const node = hud.find('hp')
    setHp(200)
    expect(texts()).toEqual(['HP 200'])
    expect(hud.find('hp')).toBe(node)
    expect(node.bounds.width).toBe(200)
  })

  test('calls handlers and refs only when they are due', async () => {
    const onPress = vi.fn()
    const ref = vi.fn()
    const { hud } = await show(() => h(Button, { id: 'go', autoFocus: true, onPress, ref }, 'Go'))
    expect(onPress).not.toHaveBeenCalled()
    expect(ref.mock.calls).toEqual([[hud.find('go')]])
    hud.connectPad().press('south')
    expect(onPress).toHaveBeenCalledOnce()
  })

  test('makes children inside their providers', async () => {
    const Name = createContext('nobody')
    const Reader = () => h(Text, `${useContext(Name)} ${useTheme().color.accent}`)
    const { texts } = await show(() =>
      h(
        Name.Provider,
        { value: 'Ada' },
        h(ThemeProvider, { theme: { color: { accent: 'red' } } }, h(Reader)),
      ),
    )
    expect(texts()).toEqual(['Ada red'])
  })

  test('makes a branch only while it shows', async () => {
    const { log, Probe } = createProbe()
    const [on, setOn] = createSignal(false)
    const { texts } = await show(() =>
      h(Show, { when: on, fallback: h(Probe, { name: 'off' }) }, h(Probe, { name: 'on' })),
    )
    setOn(true)
    expect(texts()).toEqual(['on'])
    setOn(false)
    expect(texts()).toEqual(['off'])
    expect(log).toEqual(['+off', '-off', '+on', '-on', '+off'])
  })

  test('leaves the siblings of a changing child alone', async () => {
    const { log, Probe } = createProbe()
    const [count, setCount] = createSignal(0)
    const { texts } = await show(() =>
      h(Container, h(Probe, { name: 'a' }), () => h(Probe, { name: 'b' }), count),
    )
    setCount(1)
    expect(texts()).toEqual(['a', 'b', '1'])
    expect(log).toEqual(['+a', '+b'])
  })

  test('keeps the state of a component that a widget gets from a callback', async () => {
    function Toggle() {
      const [on, setOn] = createSignal(false)
      const button = h(Button, { autoFocus: true, onPress: () => setOn(true) }, 'Open')
      return h(Show, { when: on, fallback: button }, h(Text, 'Opened'))
    }
    const { hud, texts } = await show(() => h(ScreenStack, { screens: { title: () => h(Toggle) } }))
    hud.keyboard.press('Enter')
    expect(texts()).toEqual(['Opened'])
  })

  test('follows the getters of a store given as props', async () => {
    const [props, setProps] = createStore({ children: 'one' })
    const { texts } = await show(h(Text, props))
    setProps({ children: 'two' })
    expect(texts()).toEqual(['two'])
  })
})

describe.runIf(isSolid1)('html', () => {
  test('keeps the rows of a list as it is reordered', async () => {
    const { log, Probe } = createProbe()
    const [names, setNames] = createSignal(['a', 'b'])
    const { texts } = await show(
      () => html`
        <${For} each=${names}>${(name) => html`<${Probe} name=${name} />`}<//>
        <${For} each=${names}>${() => html`<${Text}>star<//>`}<//>
      `,
    )
    setNames(['c', 'a'])
    expect(texts()).toEqual(['c', 'a', 'star', 'star'])
    expect(log.toSorted()).toEqual(['+a', '+b', '+c', '-b'])
  })

  test('chooses among matches, and catches a throw', async () => {
    const [page, setPage] = createSignal('map')
    function Broken() {
      throw new Error('No bag')
    }
    const { texts } = await show(
      () => html`
        <${ErrorBoundary} fallback=${(error) => html`<${Text}>${error.message}<//>`}>
          <${SolidSwitch}>
            <${Match} when=${() => page() === 'map'}><${Text}>Map<//><//>
            <${Match} when=${() => page() === 'bag'}><${Broken} /><//>
          <//>
        <//>
      `,
    )
    expect(texts()).toEqual(['Map'])
    setPage('bag')
    expect(texts()).toEqual(['No bag'])
  })

  test('keeps a spread live, in a modal that opens twice', async () => {
    const settings = createSettings({ name: 'hyperscript', defaults: { sound: false } })
    const [open, setOpen] = createSignal(true)
    const { hud } = await show(
      () => html`
        <${Modal} open=${open} actions=${html`<${Button} id="done">Done<//>`}>
          <${Checkbox} id="sound" autoFocus ...${settings.bind('sound')} />
        <//>
      `,
    )
    hud.keyboard.press('Enter')
    expect([settings.get('sound'), hud.find('sound').accessible.checked]).toEqual([true, true])
    setOpen(false)
    hud.advance(1000)
    expect(hud.find('done')).toBeUndefined()
    setOpen(true)
    hud.advance(1000)
    expect(hud.find('done').visible).toBe(true)
  })

  test("keeps a player's text as text", async () => {
    const { texts } = await show(() => html`<${Text}>Says...${'<${Button}>hi<//>'}<//>`)
    expect(texts()).toEqual(['Says...<${Button}>hi<//>'])
  })

  test('says how to write a tag that is no component', () => {
    expect(() => html`<Text>Hi</Text>`).toThrow(/need a component, but got the name "Text"/)
    expect(() => h(undefined)).toThrow(/but got undefined/)
  })
})
