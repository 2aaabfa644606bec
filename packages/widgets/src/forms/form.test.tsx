import fc from 'fast-check'
import { Button, Form, Text, createSettings, formDefaults, formRules } from 'solid-hud'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'

const of = (...layout) => ({ version: 1, layout })
const tabs = (pages) => ({
  version: 1,
  layout: {
    type: 'tabs',
    children: Object.entries(pages).map(([id, children]) => ({ type: 'vstack', id, children })),
  },
})
const box = (id, more) => ({ type: 'checkbox', id, label: id, ...more })
const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } })
const flush = () => new Promise((resolve) => setTimeout(resolve))
const all = (node) => [node, ...node.children.flatMap(all)]

async function open(first, props = {}) {
  const [schema, setSchema] = createSignal(first)
  let form
  const hud = await mount(() => (
    <Form
      schema={schema()}
      handle={(handle) => {
        form = handle
      }}
      {...props}
    />
  ))
  const text = (words) => all(hud.root).findLast((node) => node.kind === 'text' && node.textContent === words)
  const click = (...targets) =>
    targets.forEach((target) => {
      hud.mouse.press(hud.find(target) ?? text(target))
      hud.advance(300)
    })
  return {
    hud,
    form,
    click,
    replace: (next) => {
      setSchema(next)
      hud.advance()
    },
  }
}

const OPTIONS = tabs({
  audio: [{ type: 'slider', id: 'audio.master', props: { default: 50, step: 10 } }],
  video: [
    box('video.vsync'),
    { type: 'select', id: 'video.quality', props: { default: 'low', options: ['low', 'high'] } },
  ],
})
function settingsFor(schema, more) {
  const stored = new Map()
  const storage = { getItem: (key) => stored.get(key), setItem: (key, text) => stored.set(key, text) }
  return createSettings({
    name: 'game',
    storage,
    defaults: { ...formDefaults(schema), gold: 3 },
    validate: formRules(schema),
    ...more,
  })
}

test('a form bound to settings changes them at once by pad, and reports its tab', async () => {
  const settings = settingsFor(OPTIONS)
  const { hud, form } = await open(OPTIONS, settings.bind())
  hud.find('audio.master').focus()
  hud.connectPad().press('dpadRight', 'rightShoulder', 'south')
  expect(settings.values).toEqual({ audio: { master: 60 }, video: { vsync: true, quality: 'low' }, gold: 3 })
  expect(form.values).toMatchObject({ active_tab: 'video', active_tab_index: 1 })
  form.revert()
  hud.advance()
  expect([settings.get('audio.master'), settings.get('video.vsync'), form.isDirty]).toEqual([
    50,
    false,
    false,
  ])
  settings.set('audio.master', 20)
  hud.advance()
  expect(form.values.audio.master).toBe(20)
})

test('with mode="apply", settings change only on Apply, and Revert and Reset work on the draft', async () => {
  const settings = settingsFor(OPTIONS)
  const { form, click } = await open(OPTIONS, Object.assign(settings.bind(), { mode: 'apply' }))
  const state = () => [form.values.video.vsync, settings.get('video.vsync'), form.isDirty]
  click('video', 'video.vsync')
  expect(state()).toEqual([true, false, true])
  click('Revert')
  expect(state()).toEqual([false, false, false])
  click('video.vsync', 'Apply')
  expect(state()).toEqual([true, true, false])
  click('Reset to defaults')
  expect(state()).toEqual([false, true, true])
})

test('the rules of a schema keep an imported file within its options and limits', () => {
  const settings = settingsFor(OPTIONS)
  expect(settings.import('{"audio":{"master":900},"video":{"quality":"HIGH"}}').problems).toEqual([
    'audio.master: 900 is not allowed.',
  ])
  expect(settings.values).toMatchObject({ audio: { master: 50 }, video: { quality: 'high' } })
})

test('options of mixed types can be saved', () => {
  const settings = settingsFor(
    of({ type: 'select', id: 'limit', props: { default: 60, options: [30, 60, 'none'] } }),
  )
  settings.set('limit', 'none')
  expect(settings.get('limit')).toBe('none')
})

test('an edit that the settings refuse stays on show with a message', async () => {
  const schema = of(box('cheats'))
  const settings = settingsFor(schema, { validate: { cheats: [false] } })
  const { hud, form, click } = await open(schema, settings.bind())
  click('cheats')
  expect([form.values.cheats, form.errors, hud.takeErrors().length]).toEqual([
    true,
    { cheats: 'This value is not allowed.' },
    1,
  ])
  click('cheats')
  expect(form.errors).toEqual({})
})

test.each([
  ['equals', 3, 3, 4],
  ['not_equals', 3, 4, 3],
  ['contains', 'a', ['a'], ['b']],
  ['contains', 'a', 'cat', 'dog'],
  ['greater_than', 3, 4, 3],
  ['less_than', 3, 2, 3],
  ['in', [1, 2], 2, 3],
])('%s %j shows and enables for %j, and not for %j', async (operator, value, yes, no) => {
  const condition = { field: 'a.b', operator, value }
  const [held, hold] = createSignal(yes)
  const schema = of(
    { type: 'any', id: 'a.b' },
    box('shown', { visible: condition }),
    box('usable', { enabled: condition }),
  )
  const hud = await mount(() => (
    <Form schema={schema} types={{ any: () => null }} value={{ a: { b: held() } }} />
  ))
  expect([!!hud.find('shown'), hud.find('usable').disabled]).toEqual([true, false])
  hold(no)
  hud.advance()
  expect([!!hud.find('shown'), hud.find('usable').disabled]).toEqual([false, true])
})

test('submitting shows errors in place and takes focus to the first, across tabs; hidden fields do not count', async () => {
  const required = { rule: 'required', message: 'Needed' }
  const onSubmit = vi.fn()
  const { hud, form, click } = await open(
    tabs({
      one: [
        box('hidden', { visible: false, validation: required }),
        { type: 'section', visible: false, children: [box('deep', { validation: required })] },
      ],
      two: [
        box('fine'),
        { type: 'number', id: 'age', validation: { rule: 'range', min: 1, message: 'Too young' } },
        box('terms', { validation: [required, { rule: 'custom' }] }),
      ],
    }),
    { onSubmit, validators: { terms: (_, { fine }) => fine || 'Not fine' } },
  )
  click('Apply')
  expect(form.errors).toEqual({ age: 'Too young', terms: 'Needed' })
  expect(hud.root.textContent).toContain('Too young')
  expect(hud.find('age').contains(hud.focus.current())).toBe(true)
  hud.keyboard.press('ArrowRight')
  click('terms', 'Apply')
  expect([form.errors, hud.focusedId(), onSubmit.mock.calls]).toEqual([{ terms: 'Not fine' }, 'terms', []])
  click('fine', 'Apply')
  expect(onSubmit.mock.calls).toMatchObject([[{ age: 1, terms: true, active_tab: 'two' }]])
})

test('a late answer never speaks for a newer value, and a submit waits for the newest', async () => {
  const answers = []
  const validation = standard(() => new Promise((resolve) => answers.push(resolve)))
  const onSubmit = vi.fn()
  const { hud, form } = await open(of({ type: 'slider', id: 'n', validation }), { onSubmit })
  hud.find('n').focus()
  hud.keyboard.press('ArrowRight', 'ArrowRight')
  const submits = [form.submit(), form.submit()]
  hud.keyboard.press('ArrowRight')
  answers[1]({ value: 2 })
  await flush()
  expect(onSubmit).not.toHaveBeenCalled()
  answers[2]({ value: 3 })
  answers[0]({ issues: [{ message: 'Stale' }] })
  expect(await Promise.all(submits)).toEqual([false, true])
  expect([form.errors, onSubmit.mock.calls, answers.length]).toEqual([{}, [[{ n: 3 }]], 3])
})

test('a rule that rejects is reported and blocks the form', async () => {
  const { hud, form } = await open(
    of(box('a', { validation: standard(() => Promise.reject(new Error('Offline'))) })),
  )
  expect([await form.submit(), hud.takeErrors()]).toEqual([false, ['Offline']])
})

test('a new schema keeps values and focus, even for a field that moves to another tab', async () => {
  const { hud, form, click, replace } = await open(tabs({ one: [box('a'), box('b')], two: [] }))
  click('b')
  const node = hud.find('b')
  replace(tabs({ zero: [], one: [box('new'), box('b', { label: 'Bee' })], two: [] }))
  expect([hud.focus.current() === node, node.textContent]).toEqual([true, 'Bee'])
  replace(tabs({ one: [box('a')], two: [box('c'), { type: 'grid', children: [box('d'), box('b')] }] }))
  expect([hud.focusedId(), form.values.b, form.values.active_tab]).toEqual(['b', true, 'two'])
})

test('a table gives its selected rows with their edits, by pad, and a button clears it', async () => {
  const data = Object.freeze(
    [
      { zone: 1, item: 'Rope', count: 1 },
      { zone: 2, item: 'Rope', count: 5 },
    ].map(Object.freeze),
  )
  const columns = [
    { key: 'item' },
    { key: 'count', component: { type: 'number', validation: { rule: 'range', max: 5, message: 'Heavy' } } },
  ]
  const onButton = vi.fn()
  const { hud, form, click } = await open(
    of(
      { type: 'table', id: 'kit', props: { data, columns, keys: ['zone', 'item'] } },
      { type: 'button', id: 'clear', props: { data_component_id: 'kit' } },
    ),
    { onButton },
  )
  const pad = hud.connectPad()
  pad.press('dpadDown', 'dpadDown', 'dpadRight', 'dpadRight')
  expect(form.values.kit).toEqual([])
  pad.press('south', 'dpadRight', 'dpadRight')
  expect([form.values.kit, form.errors]).toEqual([[{ zone: 2, item: 'Rope', count: 6 }], { kit: 'Heavy' }])
  click('clear')
  expect(onButton.mock.calls).toEqual([['clear', { kit: [] }]])
})

test('a list gains and loses entries, and a registered type has a value', async () => {
  const stars = (field) => (
    <Button onPress={() => field.onChange(field.value + field.props.by)}>{field.label}</Button>
  )
  const { form, click } = await open(
    of(
      { type: 'list', id: 'names', props: { default: ['Ant'], max: 2 } },
      { type: 'stars', id: 'stars', label: 'Rate', props: { default: 1, by: 2 } },
    ),
    { types: { stars } },
  )
  click('Add', 'Add', 'Rate')
  expect(form.values).toEqual({ names: ['Ant', ''], stars: 3 })
  click('Remove')
  expect(form.values.names).toEqual(['Ant'])
})

test('text, colours, keys and choices are edited in place', async () => {
  const { hud, form, click } = await open(
    of(
      {
        type: 'hstack',
        children: [
          { type: 'text', id: 'name', label: 'Name' },
          { type: 'keybind', id: 'talk' },
        ],
      },
      { type: 'multi_select', id: 'tags', props: { options: [{ value: 1, label: 'One' }] } },
      { type: 'color', id: 'tint', props: { default: '#ff0000' } },
      { type: 'text_display', props: { text: '<b>Plain</b>' } },
    ),
  )
  click('name')
  hud.keyboard.type('Ada')
  click('talk')
  hud.keyboard.press('KeyT')
  await flush()
  hud.advance(300)
  click('tags', 'One')
  hud.keyboard.press('Escape')
  hud.advance(300)
  click('tint')
  hud.keyboard.press('ArrowDown', 'ArrowRight')
  expect(form.values).toEqual({
    name: 'Ada',
    talk: 'key:KeyT',
    tags: [1],
    tint: expect.stringMatching(/^#ff(?!00)..00$/),
  })
  expect(hud.root.textContent).toContain('<b>Plain</b>')
})

test('a table starts with its selected rows, and a single selection drops the edits of the last', async () => {
  const data = ['Ant', 'Bee'].map((name) => ({ name }))
  const columns = [{ key: 'name' }, { key: 'fed', component: { type: 'checkbox' } }]
  const { hud, form, click } = await open(
    of({
      type: 'table',
      id: 'pets',
      props: { data, columns, keys: ['name'], selected: ['Ant'], selection_mode: 'single' },
    }),
  )
  const boxes = all(hud.root).filter((node) => node.accessible?.role === 'checkbox')
  hud.mouse.press(boxes[0])
  expect(form.values.pets).toEqual([{ name: 'Ant', fed: true }])
  hud.mouse.press(boxes[1])
  expect(form.values.pets).toEqual([{ name: 'Bee', fed: false }])
  click('Ant')
  expect([form.values.pets, data[0]]).toEqual([[{ name: 'Ant', fed: false }], { name: 'Ant' }])
})

const loop = { type: 'vstack', children: [] }
loop.children.push(loop)

test.each([
  [
    { type: 'section', children: [box('a'), { type: 'slidr' }] },
    'layout[1].children[1].type: Unknown type "slidr"',
  ],
  [{ type: 'toString', id: 'a' }, 'layout[1].type'],
  [null, 'layout[1]: Expected an object'],
  [{ type: 'text' }, 'layout[1].id'],
  [box('good'), 'layout[1].id: "good" is also the id at layout[0]'],
  [box('good.more'), 'layout[1].id'],
  [box('__proto__.polluted'), 'layout[1].id'],
  [box('a', { lable: 'A' }), 'layout[1].lable'],
  [box('a', { visible: { field: 'good', operator: 'is', value: 1 } }), 'layout[1].visible.operator'],
  [box('a', { enabled: { field: 'god', operator: 'equals', value: 1 } }), 'layout[1].enabled.field'],
  [box('a', { validation: { rule: 'custom' } }), 'layout[1].validation: The form has no validator "a"'],
  [{ type: 'slider', id: 'a', props: { min: 5, max: 1 } }, 'layout[1].props.min'],
  [{ type: 'select', id: 'a', props: { options: ['x'], default: 'y' } }, 'layout[1].props.default'],
  [
    { type: 'table', id: 'a', props: { columns: [], keys: ['k'], data: [{ k: 1 }, { k: 1 }] } },
    'layout[1].props.data[1]',
  ],
  [loop, 'nested more than 16 deep'],
  [{ type: 'vstack', visible: false, children: Array(1e6).fill({ type: 'vstack' }) }, 'more than 2000 nodes'],
])('bad node %# is reported with its path, and the rest works', async (node, message) => {
  const { hud, form, click } = await open(of(box('good'), node))
  expect(hud.takeErrors()).toEqual([expect.stringContaining(message)])
  click('good')
  expect(form.values.good).toBe(true)
})

test('a registered type that throws costs only its field, and no id reaches a prototype', async () => {
  const broken = () => {
    throw new Error('Oops')
  }
  const { hud, form, click } = await open(of({ type: 'broken' }, box('constructor.prototype.polluted')), {
    types: { broken },
  })
  click('constructor.prototype.polluted')
  expect(hud.takeErrors()).toEqual([expect.stringMatching(/layout\[0\] failed. Oops/)])
  expect([form.values.constructor.prototype.polluted, {}.polluted]).toEqual([true, undefined])
})

test('no JSON as a schema or as values takes down the HUD', async () => {
  const types =
    'section tabs grid vstack hstack text number checkbox select multi_select slider color keybind button list text_display table'
  const junk = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant(['a', 'b']), fc.nat(5))
  const names = fc.constantFrom(
    'default',
    'min',
    'max',
    'step',
    'options',
    'columns',
    'item',
    'swatches',
    'rows',
  )
  const { node } = fc.letrec((tie) => ({
    node: fc.record(
      {
        type: fc.constantFrom(...types.split(' ')),
        id: fc.constantFrom('a', 'b', 'c', 'd.e'),
        props: fc.dictionary(names, junk, { maxKeys: 2 }),
        children: fc.option(fc.array(tie('node'), { maxLength: 2 }), {
          nil: undefined,
          freq: 2,
          maxDepth: 2,
        }),
      },
      { requiredKeys: ['type', 'id'] },
    ),
  }))
  const [state, setState] = createSignal([of(), {}])
  const hud = await mount(() => [
    <Text id="alive">Alive</Text>,
    <Form schema={state()[0]} value={state()[1]} />,
  ])
  const schemas = fc.oneof(
    junk,
    ...Array(4).fill(fc.array(node, { maxLength: 4 }).map((nodes) => of(...nodes))),
  )
  fc.assert(
    fc.property(schemas, fc.dictionary(fc.constantFrom('a', 'b', 'c', 'd'), junk), (schema, values) => {
      setState([schema, values])
      hud.advance()
      expect(hud.takeErrors().filter((message) => !message.includes('Bad form schema at'))).toEqual([])
      expect(hud.find('alive').visible).toBe(true)
    }),
    { seed: 7, numRuns: 200 },
  )
})
