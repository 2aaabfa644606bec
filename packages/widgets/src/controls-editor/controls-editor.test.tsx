import { createInput } from '@solid-hud/nav'
import fc from 'fast-check'
import {
  ControlsEditor,
  KeybindInput,
  bindingsOf,
  createSettings,
  exportBindings,
  importBindings,
} from 'solid-hud'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'

const GROUPS = [
  {
    set: 'basic',
    actions: {
      jump: 'Jump',
      reload: 'Reload',
      look: 'Look',
      move: 'Move',
      'move.up': 'Forward',
      openMainMenu: 'Pause',
    },
  },
  { set: 'menu', actions: { affirm: 'Confirm', cancel: 'Back' } },
]
const all = (node) => [node, ...node.children.flatMap(all)]

async function open(props, view = () => <ControlsEditor groups={GROUPS} {...props} />) {
  const hud = await mount(view)
  const pad = hud.connectPad()
  const settle = async (ms = 400) => {
    hud.advance(ms)
    await new Promise((resolve) => setTimeout(resolve))
    hud.advance(400)
  }
  /** Focuses a cell, and presses pad buttons (lower case) and keys in turn. */
  async function play(cell, script) {
    if (cell) hud.find(cell).focus()
    for (const name of script.split(' ')) {
      ;(/^[a-z]/.test(name) ? pad : hud.keyboard).press(name)
      await settle()
    }
  }
  async function tap(pointer, ...targets) {
    for (const target of targets) {
      pointer.press(
        hud.find(target) ??
          all(hud.root).findLast((node) => node.kind === 'text' && node.textContent === target),
      )
      await settle()
    }
  }
  const said = () =>
    all(hud.root)
      .filter((node) => node.kind === 'text')
      .map((node) => node.textContent)
      .join(' ')
  return {
    hud,
    pad,
    play,
    tap,
    settle,
    said,
    changes: () => bindingsOf(hud.input).export({ changedOnly: true }),
  }
}

test('a pad alone rebinds, swaps, unbinds and resets', async () => {
  const { play, changes, said } = await open()
  await play('basic.jump:gamepad', 'south west')
  expect([said(), changes()]).toEqual([expect.stringContaining('X is used for Reload.'), {}])
  await play('', 'south')
  expect(changes().basic).toEqual({ jump: ['key:Space', 'pad:west'], reload: ['key:KeyR', 'pad:south'] })
  await play('', 'north south')
  expect(changes()).toEqual({})
  await play('', 'west')
  expect(changes().basic).toEqual({ jump: ['key:Space'] })
})

test('a conflict can be declined or replaced, and a second binding stays', async () => {
  const { play, changes } = await open()
  await play('basic.move.up:keyboard', 'Enter KeyR Escape')
  expect(changes()).toEqual({})
  await play('', 'Enter KeyR ArrowLeft Enter')
  expect(changes().basic).toEqual({ 'move.up': ['key:KeyR', 'key:ArrowUp'], reload: ['pad:west'] })
  await play('', 'ContextMenu ArrowDown Enter KeyK')
  expect(changes().basic['move.up']).toEqual(['key:KeyR', 'key:ArrowUp', 'key:KeyK'])
})

test('sticks swap whole', async () => {
  const { play, pad, settle, changes } = await open()
  await play('basic.move:gamepad', 'south')
  pad.stick('right', 1, 0)
  await settle()
  pad.stick('right', 0, 0)
  await play('', 'south')
  expect(changes().basic).toEqual({ move: ['pad:rightStick'], look: ['mouse:move', 'pad:leftStick'] })
})

test.each(['keyboard', 'mouse', 'gamepad'])(
  'a capture for the %s can be left by every device, and by time',
  async (device) => {
    const { hud, play, tap, settle, changes, said } = await open()
    const ways = [
      () => play('', 'Escape'),
      () => play('', device === 'gamepad' ? 'start' : 'east'),
      () => tap(hud.mouse, 'Cancel'),
      () => tap(hud.finger(), 'Cancel'),
      () => settle(5000),
    ]
    for (const leave of ways) {
      await play(`basic.jump:${device}`, 'south')
      expect(hud.input.isCapturing).toBe(true)
      await leave()
      expect([hud.input.isCapturing, changes(), said().includes('Press a')]).toEqual([false, {}, false])
    }
    await play(`basic.jump:${device}`, 'south')
    hud.dispose()
    hud.advance()
    expect(hud.input.isCapturing).toBe(false)
  },
)

test('a slow click on Cancel is not taken as a binding, and one elsewhere is', async () => {
  const { hud, tap, settle, changes } = await open()
  await tap(hud.mouse, 'basic.jump:mouse')
  hud.mouse.down(all(hud.root).findLast((node) => node.textContent === 'Cancel'))
  await settle()
  hud.mouse.up()
  await settle()
  expect([hud.input.isCapturing, changes()]).toEqual([false, {}])
  await tap(hud.mouse, 'basic.jump:mouse', 'Press a mouse button, or turn the wheel', 'Replace')
  expect(changes().basic).toEqual({
    jump: ['key:Space', 'pad:south', 'mouse:left'],
    primary: ['pad:rightTrigger'],
  })
})

test('the way out of the menus cannot be unbound or taken, but can be swapped', async () => {
  const { play, changes, said } = await open()
  await play('menu.cancel:gamepad', 'west')
  expect([said(), changes()]).toEqual([expect.stringContaining('Back must keep a control'), {}])
  await play('', 'south')
  await play('basic.openMainMenu:keyboard', 'Digit1 Enter')
  expect(changes()).toEqual({})
  await play('menu.affirm:gamepad', 'south east')
  expect(said()).not.toContain('Replace')
  await play('', 'south')
  expect([changes().menu.affirm.at(-1), changes().menu.cancel.at(-1)]).toEqual(['pad:east', 'pad:south'])
})

test('the buttons export, reset and import', async () => {
  let saved
  const { hud, play, tap, changes, said } = await open({
    files: {
      save: (text) => {
        saved = text
      },
      open: async () => saved,
    },
  })
  await play('basic.jump:keyboard', 'Enter KeyJ')
  await tap(hud.mouse, 'Export', 'Reset all')
  await play('', 'ArrowRight Enter')
  expect([saved, changes()]).toEqual([expect.stringContaining('"jump": ["key:KeyJ", "pad:south"],\n'), {}])
  await tap(hud.mouse, 'Import')
  expect([changes().basic.jump[0], said()]).toEqual(['key:KeyJ', expect.stringContaining('were imported')])
})

test('KeybindInput captures a chord, and clears', async () => {
  const onChange = vi.fn()
  const { hud, play } = await open({}, () => <KeybindInput id="it" onChange={onChange} />)
  await play('it', 'Enter')
  hud.keyboard.down('ShiftLeft')
  await play('', 'KeyK west')
  expect(onChange.mock.calls).toEqual([['key:Shift+key:KeyK'], ['']])
})

test('a file as a person edits it imports, and a bad entry costs only itself', () => {
  const { input } = createInput()
  const text =
    '\uFEFF{ // Mine\r\n "Basic": { "JUMP": "KEY:shift + key:keyj", "reload": ["key:Nope"], "crouch": ["pad:East", 4,], "fly": [] }, "__proto__": {} }'
  const { applied, problems } = importBindings(input, Buffer.from(text, 'utf16le'))
  expect([applied, problems.map((problem) => problem.split(':')[0])]).toEqual([
    true,
    ['__proto__', 'basic.reload', 'basic.crouch', 'basic.fly'],
  ])
  for (const file of ['{"format":2,"bindings":{"basic":{"jump":[]}}}', '{"volume":1}', '[', ''])
    expect(importBindings(input, file).applied).toBe(false)
  expect(bindingsOf(input).export({ changedOnly: true })).toEqual({
    basic: { jump: ['key:Shift+key:KeyJ'], crouch: ['pad:east'] },
  })
})

test('no file strands a player, as controls or as settings, and an export imports unchanged', () => {
  const essential = ['up', 'down', 'left', 'right', 'affirm', 'cancel']
  const controls = fc.constantFrom(
    'key:Escape',
    'key:Enter',
    'key:ArrowUp',
    'key:F24',
    'key:KeyZ',
    'pad:east',
    'pad:south',
    'pad:home',
    'pad:west',
    'mouse:left',
  )
  const menus = fc.dictionary(fc.constantFrom(...essential, 'nextTab'), fc.array(controls, { maxLength: 3 }))
  fc.assert(
    fc.property(menus, fc.boolean(), (menu, asSettings) => {
      const { input } = createInput()
      if (asSettings) {
        const settings = createSettings({
          name: 'a',
          defaults: { keys: {} },
          storage: { getItem() {}, setItem() {} },
          onError() {},
        })
        settings.syncBindings('keys', input)
        settings.import(JSON.stringify({ keys: { menu } }))
      } else importBindings(input, JSON.stringify({ menu }))
      const now = bindingsOf(input).export().menu
      for (const action of essential) {
        const own = now[action].filter(
          (binding) =>
            !/F24|home/.test(binding) &&
            Object.keys(now).every(
              (other) => other === action || other === 'activateCursor' || !now[other].includes(binding),
            ),
        )
        expect(own.join(), action).toMatch(/key:/)
        expect(own.join(), action).toMatch(/pad:/)
      }
      const fresh = createInput().input
      expect(importBindings(fresh, exportBindings(input)).problems).toEqual([])
      expect(bindingsOf(fresh).export()).toEqual(bindingsOf(input).export())
    }),
    { seed: 7, numRuns: 60 },
  )
})
