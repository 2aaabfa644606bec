import { Form, formDefaults } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { play, range } from '../../test/screens'

async function open(layout, props) {
  let form
  const screen = await play(() => (
    <Form
      schema={{ version: 1, layout }}
      handle={(handle) => {
        form = handle
      }}
      {...props}
    />
  ))
  return { ...screen, form }
}

test("a rule as an object, an image's url and a list's items are understood", async () => {
  const { form, withRole } = await open([
    {
      type: 'number',
      id: 'bots',
      validation: { rule: { type: 'range', min: 1, max: 8 }, message: 'From 1 to 8' },
    },
    { type: 'image', props: { url: '/map.png' } },
    { type: 'list', id: 'tags', props: { items: ['pvp', 'eu'] } },
  ])
  expect([await form.submit(), form.errors, form.values.tags, withRole('img').length]).toEqual([
    false,
    { bots: 'From 1 to 8' },
    ['pvp', 'eu'],
    1,
  ])
})

test.each([
  [
    'its id',
    [
      { id: 1, name: 'Rope' },
      { id: 2, name: 'Rope' },
    ],
    { id: 2 },
  ],
  [
    'all its columns',
    [
      { name: 'Rope', size: 1 },
      { name: 'Rope', size: 2 },
    ],
    { name: 'Rope', size: 2 },
  ],
])(
  'in a table with no keys a row goes by %s, and one can be selected with no list',
  async (_, data, selected) => {
    const { form } = await open({
      type: 'table',
      id: 'loot',
      props: { columns: [{ key: 'name' }, { key: 'size' }], data, selected },
    })
    expect(form.values.loot).toEqual([data[1]])
  },
)

test('an unknown prop is reported, and its field works', async () => {
  const layout = { type: 'slider', id: 'fov', props: { default: 90, maximum: 120 } }
  const { hud, pad, form } = await open(layout)
  pad.press('dpadDown', 'dpadRight')
  expect(hud.takeErrors()).toEqual([
    expect.stringContaining('layout.props.maximum: A slider has no such prop'),
  ])
  expect([form.values.fov, formDefaults({ version: 1, layout })]).toEqual([91, { fov: 90 }])
})

test('one edit reads as much of a form of 500 fields as of one of 50, and lays nothing out', async () => {
  async function workOfAnEdit(count) {
    let reads = 0
    const counted = (node) =>
      new Proxy(node, {
        get(target, key) {
          reads++
          return target[key]
        },
      })
    const [value, onChange] = createSignal({})
    const layout = range(count).map((index) =>
      counted({ type: 'slider', id: `f${index}`, validation: { rule: 'range', max: 50 } }),
    )
    const { hud, pad, form } = await open(layout, {
      onChange,
      get value() {
        return value()
      },
    })
    await form.submit()
    pad.press('dpadDown', 'dpadRight')
    const before = [reads, hud.stats().layoutPasses]
    pad.press('dpadRight')
    expect(value().f0).toBe(2)
    return [reads - before[0], hud.stats().layoutPasses - before[1]]
  }
  expect(await workOfAnEdit(500)).toEqual([(await workOfAnEdit(50))[0], 0])
})
