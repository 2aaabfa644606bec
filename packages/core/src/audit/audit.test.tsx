import { Container, Text, auditHud } from '@solid-hud/core'
import { Button, Checkbox, Modal, ScrollView, Slider } from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'

const press = () => {}
const STUCK = { up: false, down: false, left: false, right: false }
const at = (left, top, more) => ({ position: 'absolute', left, top, ...more })
const on = (backgroundColor, more) => ({ backgroundColor, padding: 8, ...more })
const Key = (props) => (
  <Container
    onPress={press}
    accessible={{ label: 'Key' }}
    {...props}
    style={[{ width: 40, height: 40 }, props.style]}
  />
)

async function audit(screen, { profile = 'steam-deck', ...options } = {}) {
  const hud = await mount(screen, { width: 1280, height: 800, ...options })
  hud.advance(400)
  return (await auditHud(hud, { profile })).map(({ rule, node }) => `${rule} ${node.id}`)
}

/** Each screen has its fault on the node "x" when it is given true, and is clean otherwise. */
const SCREENS = {
  unreachable: {
    'a control that only a pointer can press': (bad) => <Key id="x" focusable={!bad} />,
    'a control that no move leads to': (bad) => (
      <>
        <Key next={bad ? STUCK : undefined} />
        <Key id="x" />
      </>
    ),
    'a control that no move leaves': (bad) => (
      <>
        <Key />
        <Key id="x" next={bad ? STUCK : undefined} />
      </>
    ),
    "a dead end in the second player's panel": (bad) => (
      <Container focusScope={{ player: 1, confine: true }}>
        <Key />
        <Key id="x" next={bad ? STUCK : undefined} />
      </Container>
    ),
    'a trap with no way out': (bad) => (
      <Container id="x" focusScope={{ trap: true }} onAction={bad ? undefined : press}>
        <Checkbox label="Music" />
      </Container>
    ),
    'a control that is clipped away': (bad) => (
      <Container style={{ height: 50, overflow: bad ? 'hidden' : 'scroll' }}>
        <Key id="x" style={{ marginTop: 60 }} />
      </Container>
    ),
  },
  'small-text': {
    'a small font': (bad) => (
      <Text id="x" style={{ fontSize: bad ? 11 : 12 }}>
        Ammo
      </Text>
    ),
    'a font that a transform shrinks': (bad) => (
      <Text id="x" style={{ scale: bad ? 0.7 : 0.8 }}>
        Ammo
      </Text>
    ),
    'a span that a transform shrinks': (bad) => (
      <Text style={{ scale: 0.9 }}>
        Ammo{' '}
        <Text id="x" style={{ scale: bad ? 0.8 : 0.9 }}>
          low
        </Text>
      </Text>
    ),
    'a small span': (bad) => (
      <Text>
        Ammo{' '}
        <Text id="x" style={{ fontSize: bad ? 8 : 14 }}>
          low
        </Text>
      </Text>
    ),
  },
  contrast: {
    'grey on white': (bad) => (
      <Text id="x" style={on('#fff', { color: bad ? '#777' : '#767676' })}>
        Ammo
      </Text>
    ),
    'large grey on white': (bad) => (
      <Text id="x" style={on('#fff', { fontSize: 24, color: bad ? '#999' : '#949494' })}>
        Ammo
      </Text>
    ),
    'faded text': (bad) => (
      <Container style={on('#000')}>
        <Text id="x" style={{ opacity: bad ? 0.3 : 0.6 }}>
          Ammo
        </Text>
      </Container>
    ),
    'a sibling behind it': (bad) => (
      <Container style={on('#000')}>
        <Container style={at(0, bad ? 0 : 99, { width: 200, height: 40, backgroundColor: '#eee' })} />
        <Text id="x">Ammo</Text>
      </Container>
    ),
    'a backing that no game could darken enough': (bad) => (
      <Text id="x" style={on(bad ? '#fffe' : '#fff4')}>
        Ammo
      </Text>
    ),
    'no outline': (bad) => (
      <Text id="x" style={on('#fff', { textOutline: bad ? 'none' : { color: '#000', width: 2 } })}>
        Ammo
      </Text>
    ),
    'a control that is not disabled': (bad) => (
      <Text id="x" disabled={!bad} style={on('#fff', { color: '#ccc' })}>
        Ammo
      </Text>
    ),
  },
  overflow: {
    'a line wider than its box': (bad) => (
      <Text id="x" style={{ width: bad ? 60 : 90, whiteSpace: 'nowrap' }}>
        Start game
      </Text>
    ),
    'an ellipsis': (bad) => (
      <Text id="x" style={{ width: bad ? 60 : 90, whiteSpace: 'nowrap', textOverflow: 'ellipsis' }}>
        Start game
      </Text>
    ),
    'lines past the limit': (bad) => (
      <Text id="x" style={{ width: 50, maxLines: bad ? 1 : 2 }}>
        Start game
      </Text>
    ),
    'a broken word': (bad) => (
      <Text id="x" style={{ width: 60 }}>
        {bad ? 'Einstellungen' : '設定を開いて変更してください'}
      </Text>
    ),
    'lines taller than a parent': (bad) => (
      <Container style={{ width: 50, height: bad ? 20 : 40 }}>
        <Text id="x">Start game</Text>
      </Container>
    ),
    'lines that cannot be scrolled to': (bad) => (
      <Container style={{ width: 50, height: 20, overflow: bad ? 'hidden' : 'scroll' }}>
        <Text id="x" style={at(0, 0, { width: 50 })}>
          Start game
        </Text>
      </Container>
    ),
  },
  'off-screen': {
    'a control past the edge': (bad) => <Key id="x" style={at(bad ? 1260 : 1240, 0)} />,
    'a text above the top': (bad) => (
      <Text id="x" style={at(0, bad ? -10 : 0)}>
        Ammo
      </Text>
    ),
    'a panel, once for all that is in it': (bad) => (
      <Container id="x" style={at(bad ? -50 : 0, 0, on('#000'))}>
        <Key />
        <Text>Ammo</Text>
      </Container>
    ),
  },
  'small-target': {
    'a small button': (bad) => <Key id="x" style={{ height: bad ? 23 : 24 }} />,
    'a button that a transform shrinks': (bad) => <Key id="x" style={{ scale: bad ? 0.5 : 0.7 }} />,
  },
  unlabelled: {
    'a button with no words': (bad) => (
      <Button id="x" onPress={press} accessible={{ label: bad ? undefined : 'Mute' }} />
    ),
    'a slider that shows only its value': (bad) => <Slider id="x" label={bad ? undefined : 'Volume'} />,
  },
}

const CASES = Object.entries(SCREENS).flatMap(([rule, screens]) =>
  Object.entries(screens).map(([name, screen]) => [rule, name, screen]),
)

test.each(CASES)('%s: finds %s', async (rule, _, screen) => {
  expect(await audit(() => screen(true))).toEqual([`${rule} x`])
})

test.each(CASES)('%s: finds nothing once %s is mended', async (_rule, _name, screen) => {
  expect(await audit(() => screen(false))).toEqual([])
})

test.each([
  [{}, 1],
  [{ onClose: press }, 0],
  [{ actions: () => <Button onPress={press}>OK</Button> }, 0],
])('a modal with %j has %i findings', async (props, count) => {
  expect(await audit(() => <Modal open title="Saving" {...props} />)).toHaveLength(count)
})

test('a notch is outside the safe area, and a backdrop may run under it', async () => {
  const hud = await mount(() => undefined, { safeArea: { left: 44 } })
  hud.render(
    () => (
      <Container style={{ flex: 1, backgroundColor: '#000' }}>
        <Key id="x" />
      </Container>
    ),
    { safeArea: false },
  )
  expect((await auditHud(hud)).map(({ rule, node }) => [rule, node.id])).toEqual([['off-screen', 'x']])
})

test('what is scrolled out of view, hidden, or a link in a sentence is no fault', async () => {
  const screen = () => (
    <ScrollView style={{ height: 100 }}>
      <Text>
        Read the <Text onPress={press}>terms</Text>.
      </Text>
      <Text style={{ fontSize: 4, display: 'none' }}>hidden</Text>
      <Key style={{ marginTop: 2000 }} />
    </ScrollView>
  )
  expect(await audit(screen)).toEqual([])
})

test.each([
  ['phone', 11, {}],
  ['steam-deck', 12, {}],
  ['desktop', 14.4, {}],
  ['tv', 20.8, {}],
  ['steam-deck', 18, { reference: { width: 1920, height: 1080 }, width: 1920, height: 1080 }],
  ['tv', 10.4, { reference: { width: 960, height: 540 } }],
])('%s asks for a font of %d under %j', async (profile, least, options) => {
  const screen = () => (
    <>
      <Text style={{ fontSize: least }}>Ammo</Text>
      <Text id="x" style={{ fontSize: least - 0.2 }}>
        Ammo
      </Text>
    </>
  )
  expect(await audit(screen, { profile, ...options })).toEqual(['small-text x'])
})

test('a waiver covers one rule for a subtree, can be listed, and must name a rule and a reason', async () => {
  const hud = await mount(() => (
    <Container waive={{ 'small-text': 'Legal print', tiny: 'x', 'small-target': true }}>
      <Text style={{ fontSize: 6 }}>©</Text>
      <Key id="x" style={{ width: 9 }} />
    </Container>
  ))
  expect(await auditHud(hud)).toEqual([
    {
      rule: 'small-target',
      node: hud.find('x'),
      message: expect.stringMatching(/id="x".* 9 by 40 px.*WCAG/),
    },
  ])
  expect((await auditHud(hud, { includeWaived: true })).map(({ waiver }) => waiver)).toEqual([
    'Legal print',
    undefined,
  ])
  expect(hud.takeErrors()).toEqual([
    expect.stringContaining('"tiny" is no rule'),
    expect.stringContaining('needs a reason'),
  ])
})

test('an audit moves no focus, and refuses what it cannot judge', async () => {
  const hud = await mount(() => <Key />)
  await auditHud(hud)
  expect(hud.focus.current()).toBeUndefined()
  await expect(auditHud(hud, { profile: 'deck' })).rejects.toThrow('"deck" is no profile')
  await expect(auditHud({})).rejects.toThrow('needs a HUD')
})
