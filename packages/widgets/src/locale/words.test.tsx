import { Container, Text } from '@solid-hud/core'
import {
  Chat,
  ControlsEditor,
  Cooldown,
  Form,
  KeybindInput,
  LocaleProvider,
  Modal,
  NumberInput,
  RadioGroup,
  RollingCounter,
  Select,
  Slider,
  StatPanel,
  Stepper,
  Stopwatch,
  Table,
  Tabs,
  createChat,
  loadWords,
  useConfirm,
} from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'
import * as english from './catalogue'
import { loadedWords } from './load-words'

const marksOf = (text) => (text.match(/\{\w+\}/g) ?? []).sort()

test.each(['ar', 'de-AT', 'es-419', 'fr', 'ja', 'ko', 'pt_BR', 'ru', 'zh-CN'])(
  'the catalogue in %s has every word, with the same values',
  async (locale) => {
    expect(await loadWords(locale)).toBe(true)
    for (const { group, english: words } of Object.values(english).filter((each) => each?.group)) {
      for (const [name, word] of Object.entries(words))
        expect(marksOf(loadedWords(locale)[group][name]), `${group}.${name}`).toEqual(marksOf(word))
    }
  },
)

test('Traditional Chinese is not given Simplified words', async () => {
  expect(await loadWords('zh-TW')).toBe(false)
})

test("a prop comes before the game's message, and that before the catalogue", async () => {
  await loadWords('de')
  const hud = await mount(() => (
    <LocaleProvider locale="de">
      <KeybindInput />
      <LocaleProvider locale="de" messages={{ 'hud.controls.unbound': 'Frei' }}>
        <KeybindInput />
        <KeybindInput labels={{ unbound: 'Nichts' }} />
      </LocaleProvider>
    </LocaleProvider>
  ))
  expect(hud.root.textContent).toBe('Nicht belegt Frei Nichts')
})

test('a switch reaches an open dialog, an error on show, a reply in chat and the names of actions', async () => {
  await loadWords('de')
  const [locale, setLocale] = createSignal('en')
  const chat = createChat()
  const schema = { version: 1, layout: { type: 'text', id: 'name', validation: { rule: 'required' } } }
  let form
  let confirm
  function Screen() {
    confirm = useConfirm()
    return (
      <>
        <Form
          schema={schema}
          handle={(handle) => {
            form = handle
          }}
        />
        <Chat chat={chat} />
        <ControlsEditor groups={[{ set: 'basic' }]} />
      </>
    )
  }
  const hud = await mount(() => (
    <LocaleProvider locale={locale()}>
      <Screen />
    </LocaleProvider>
  ))
  chat.send('/dance')
  await form.submit()
  confirm('?')
  hud.advance(200)
  setLocale('de')
  hud.advance()
  for (const words of [
    'erforderlich',
    'Unbekannter Befehl /dance',
    'Bewegen: Oben',
    'Schnelltaste 2',
    'Leertaste',
    'Bestätigen',
  ])
    expect(hud.root.textContent).toContain(words)
})

test.each([
  [() => <Slider value={0.5} max={1} />, '0,5', '٠٫٥'],
  [() => <NumberInput value={1234.5} />, '1234,5', '١٢٣٤٫٥'],
  [() => <RollingCounter value={12_000} />, '12.000', '١٢٬٠٠٠'],
  [() => <Cooldown remaining={500} duration={1000} />, '0,5', '٠٫٥'],
  [() => <Stopwatch paused decimals={1} />, '0:00,0', '٠:٠٠٫٠'],
  [() => <StatPanel stats={[{ label: 'x', value: 2.5 }]} />, '2,5', '٢٫٥'],
  [
    () => (
      <Table
        style={{ height: 200 }}
        rows={[{ id: 1500 }]}
        rowKey={(row) => row.id}
        columns={[{ key: 'id', label: 'x' }]}
      />
    ),
    '1.500',
    '١٬٥٠٠',
  ],
  [() => <Modal open>{<RollingCounter value={12_000} />}</Modal>, '12.000', '١٢٬٠٠٠'],
])('numbers follow the lang style (%#)', async (Widget, german, arabic) => {
  const [lang, setLang] = createSignal('de')
  const hud = await mount(() => (
    <Container style={{ lang: lang() }}>
      <Widget />
    </Container>
  ))
  expect(hud.root.textContent).toContain(german)
  setLang('ar-EG')
  hud.advance()
  expect(hud.root.textContent).toContain(arabic)
})

test.each(['ar-EG', 'bn', 'fa', 'sv', 'de'])('a NumberInput reads back what it wrote in %s', async (lang) => {
  const heard = []
  const hud = await mount(() => (
    <NumberInput autoFocus style={{ lang }} value={-12.5} onChange={(value) => heard.push(value)} />
  ))
  hud.keyboard.press('Enter')
  hud.keyboard.press('End')
  hud.keyboard.type('1')
  hud.keyboard.press('Enter')
  expect(heard).toEqual([-12.51])
})

test.each([
  ['de', 'ä z'],
  ['sv', 'z ä'],
])('a table sorts as %s does', async (lang, order) => {
  const hud = await mount(() => (
    <Table
      style={{ lang, height: 200 }}
      rows={[{ id: 'z' }, { id: 'ä' }]}
      rowKey={(row) => row.id}
      columns={[{ key: 'id', label: 'Name' }]}
      defaultSort={{ key: 'id', direction: 'ascending' }}
    />
  ))
  const [first, second] = order
    .split(' ')
    .map((text) => Number(hud.snapshot().match(`(\\d+) \\d+ \\d+\\] "${text}"`)[1]))
  expect(first).toBeLessThan(second)
})

test("a question with nothing else on show takes the provider's direction", async () => {
  function Asker() {
    useConfirm()('?')
  }
  const hud = await mount(() => (
    <LocaleProvider locale="he">
      <Asker />
    </LocaleProvider>
  ))
  hud.advance(200)
  expect(hud.focus.current()).toMatchObject({ lang: 'he', direction: 'rtl' })
})

test('a lang that is no tag is reported', async () => {
  const hud = await mount(() => <Text style={{ lang: 'not a tag' }}>x</Text>)
  expect(hud.takeErrors()).toEqual([expect.stringContaining('a language tag')])
})

test.each(Object.entries({ RadioGroup, Select, Stepper, Tabs }))(
  'a number among the options of a %s is written in its language',
  async (_, Widget) => {
    const hud = await mount(() => <Widget id="speed" options={[1.5]} value={1.5} style={{ lang: 'de' }} />)
    expect(hud.find('speed').textContent).toBe('1,5')
  },
)

test('loadWords names a tag that is none', async () => {
  await expect(loadWords('??')).rejects.toThrow('"??" is not a language tag')
})
