import { Container, Text } from '@solid-hud/core'
import {
  ActionPrompt,
  Button,
  LocaleProvider,
  Message,
  Row,
  useLocale,
  useTranslate,
} from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'
import { createStore } from '../../../core/test/solid'

async function show(source, values, more = {}) {
  let translate
  function Line() {
    translate = useTranslate()
    return (
      <Text id="line">
        <Message id="line" values={values} />
      </Text>
    )
  }
  const hud = await mount(() => (
    <LocaleProvider locale="en" messages={{ line: source }} {...more}>
      <Line />
    </LocaleProvider>
  ))
  return { hud, translate, text: hud.find('line').textContent }
}

const SWORDS = '{n, plural, one {# меч} few {# меча} other {# мечей}}'

test.each([
  ['ru', SWORDS, { n: 3 }, '3 меча'],
  ['ru', SWORDS, { n: 21 }, '21 меч'],
  ['fr', '{who, select, female {Elle est prête} other {Il est prêt}}', { who: 'female' }, 'Elle est prête'],
  ['de', '{gold, number} Gold', { gold: 1234.5 }, '1.234,5 Gold'],
  ['en', '{name} joined', { name: "<b>{x}</b> '{" }, "<b>{x}</b> '{ joined"],
])('in %s, "%s" reads the same as content and as a string', async (locale, source, values, wanted) => {
  const { text, translate } = await show(source, values, { locale })
  expect([text, translate('line', values)]).toEqual([wanted, wanted])
})

test('tags give colour, prompts and icons their place in the sentence', async () => {
  const { hud, translate } = await show('<icon/>Press <jump/> to <hot>jump <b>now</b></hot>', {
    icon: () => <Container id="icon" style={{ width: 9, height: 9 }} />,
    jump: () => <ActionPrompt id="prompt" action="affirm" />,
    b: (children) => <Text style={{ fontWeight: 700 }}>{children}</Text>,
    hot: (children) => (
      <Text id="hot" style={{ color: 'red' }}>
        {children}
      </Text>
    ),
  })
  expect(hud.find('hot').textContent).toBe('jump now')
  expect(hud.find('icon').bounds.x).toBeLessThan(hud.find('prompt').bounds.x)
  expect(translate('line', { jump: () => 'A' })).toBe('Press A to jump now')
})

test.each([
  [undefined, {}, 'line', '"line" is missing in "en"'],
  [undefined, { fallback: { line: 'Hallo' }, fallbackLocale: 'de' }, 'Hallo', '"line" is missing in "en"'],
  ['Hi {name', {}, 'Hi {name', '"line" in "en" is malformed'],
  ['Hi {name', { fallback: { line: 'Hello' } }, 'Hello', '"line" in "en" is malformed'],
  [7, {}, 'line', 'It is not text'],
  ['Hi {name}', {}, 'Hi {name}', '"line" needs a value for "name"'],
  ['I have {n, plural, other {# keys}}', {}, 'I have {n}', '"line" needs a value for "n"'],
  ['Saved {day, date}', {}, 'Saved {day}', '"line" needs a value for "day"'],
  ['<b>Hi</b>', {}, 'Hi', '"line" needs a value for "b"'],
  ['Hi', { locale: 'no such tag' }, 'Hi', 'is not a language tag'],
])('%j with %j shows "%s", and is reported once', async (source, more, wanted, problem) => {
  const { hud, text, translate } = await show(source, {}, more)
  translate('line')
  expect([text, hud.takeErrors()]).toEqual([wanted, [expect.stringContaining(problem)]])
})

test('ids lead into groups, never into prototypes, and messages on their way are no fault', async () => {
  const { hud, translate } = await show('Hi', {}, { messages: { line: 'Hi', menu: { quit: 'Quit' } } })
  expect([translate('menu.quit'), translate('constructor'), translate(404)]).toEqual([
    'Quit',
    'constructor',
    '404',
  ])
  expect(hud.takeErrors()).toHaveLength(2)
  const loading = await mount(() => (
    <LocaleProvider locale="de" messages={undefined} fallback={{ line: 'Soon' }}>
      <Message id="line" />
    </LocaleProvider>
  ))
  expect(loading.root.textContent).toBe('Soon')
})

test('an inner provider adds messages to those around it', async () => {
  const hud = await mount(() => (
    <LocaleProvider locale="de" messages={{ outer: 'außen' }}>
      <LocaleProvider locale="de" messages={{ inner: 'innen' }}>
        <Text>
          <Message id="outer" /> <Message id="inner" />
        </Text>
      </LocaleProvider>
    </LocaleProvider>
  ))
  expect(hud.root.textContent).toBe('außen innen')
})

test.each(['second', 'link'])(
  'a switch of language turns the layout round, and %s keeps focus',
  async (id) => {
    const [locale, setLocale] = createSignal('en')
    const messages = {
      en: { go: 'Go', terms: 'See <a>terms</a>' },
      ar: { go: 'ابدأ', terms: '<a>الشروط</a> هنا' },
    }
    const link = (children) => (
      <Text id="link" onPress={() => {}}>
        {children}
      </Text>
    )
    const hud = await mount(() => (
      <LocaleProvider locale={locale()} messages={messages[locale()]}>
        <Row>
          <Button id="first">1</Button>
          <Button id="second">
            <Message id="go" />
          </Button>
        </Row>
        <Text>
          <Message id="terms" values={{ a: link }} />
        </Text>
      </LocaleProvider>
    ))
    hud.find(id).focus()
    hud.advance()
    setLocale('ar')
    hud.advance()
    expect([hud.focusedId(), hud.find('second').textContent, hud.find('second').lang]).toEqual([
      id,
      'ابدأ',
      'ar',
    ])
    expect(hud.find('second').bounds.x).toBeLessThan(hud.find('first').bounds.x)
  },
)

test.each([
  [true, '[Ĥééļļöö Ann: 2 ĝööļd]'],
  [{ accent: false }, '[Heelloo Ann: 2 goold]'],
  [{ lengthen: false }, 'Ĥéļļö Ann: 2 ĝöļd'],
  [{ lengthen: false, accent: false, mirror: true }, '\u200folleH\u200f Ann: 2 \u200fdlog\u200f'],
])('the pseudo-locale %j changes a message and none of its values', async (pseudo, wanted) => {
  const { hud, text } = await show(
    'Hello {name}: {n, plural, other {# gold}}',
    { name: 'Ann', n: 2 },
    { pseudo },
  )
  expect([text, hud.find('line').direction]).toEqual([wanted, pseudo.mirror ? 'rtl' : 'ltr'])
})

test('with no provider, a message says what it needs, and the locale is still known', async () => {
  await mount(() => {
    expect(() => Message({ id: 'line' })).toThrow('needs a <LocaleProvider>')
    expect(useLocale().locale).toMatch(/^[a-z]{2}/)
  })
})

function fail() {
  throw new Error('no such icon')
}

test.each([
  ['Saved on {day, date}', { day: 'never' }, 'Saved on {day}', 'needs a number or a date for "day"'],
  ['{n, number} gold', { n: undefined }, '{n} gold', 'needs a number or a date for "n"'],
  ['Take <item>it</item> now', { item: fail }, 'Take it now', 'The tag "item" of the message "line" failed'],
])('a bad value in "%s" costs only its own place', async (source, values, wanted, problem) => {
  const { hud, text } = await show(source, values)
  expect([text, hud.takeErrors()]).toEqual([wanted, [expect.stringContaining(problem)]])
})

test('a message with tags is one line in a button', async () => {
  const hud = await mount(() => (
    <LocaleProvider locale="en" messages={{ buy: 'Buy <b>two</b> keys' }}>
      <Button id="plain">Buy two keys</Button>
      <Button id="tagged">
        <Message id="buy" values={{ b: (children) => <Text>{children}</Text> }} />
      </Button>
    </LocaleProvider>
  ))
  expect(hud.find('tagged').bounds.height).toBe(hud.find('plain').bounds.height)
})

test('a message that is added to a store takes the place of its fallback', async () => {
  const [messages, change] = createStore({})
  const { hud } = await show(undefined, {}, { messages, fallback: { line: 'Hello' } })
  change((draft) => Object.assign(draft, { line: 'Well met' }))
  hud.advance()
  expect(hud.find('line').textContent).toBe('Well met')
})
