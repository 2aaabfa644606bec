import { Container } from '@solid-hud/core'
import { PresenceList } from '@solid-hud/widgets'
import fc from 'fast-check'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'
import { flush } from '../../../core/test/solid'

async function list(props) {
  const [ids, setIds] = createSignal(['a', 'b', 'c'])
  const made = []
  const hud = await mount(() => (
    <PresenceList
      id="list"
      each={ids().map((id) => ({ id }))}
      itemKey={({ id }) => id}
      duration={100}
      easing="linear"
      {...props}
    >
      {(item) => {
        made.push(item().id)
        return <Container id={item().id} onPress={() => {}} style={{ height: 20 }} />
      }}
    </PresenceList>
  ))
  function after(ms) {
    hud.update(ms)
    const rows = hud.find('list').children
    return rows.map(
      (row) => `${row.children[0].id} ${Math.round(row.bounds.y)} ${row.computedStyle.opacity ?? 1}`,
    )
  }
  return { hud, setIds, after, made }
}

test('a row fades where it stood while the others close up, and a new one is given room', async () => {
  const { setIds, after, made } = await list()
  expect(after(0)).toEqual(['a 0 1', 'b 20 1', 'c 40 1'])
  setIds(['a', 'c'])
  expect(after(50)).toEqual(['a 0 1', 'b 20 0.5', 'c 30 1'])
  expect(after(50)).toEqual(['a 0 1', 'c 20 1'])
  setIds(['d', 'c', 'a'])
  expect(after(50)).toEqual(['d 0 0.5', 'c 20 1', 'a 20 1'])
  expect(made).toEqual(['a', 'b', 'c', 'd'])
})

test('a row that folds moves the others by layout, and gives its focus to a neighbour', async () => {
  const { hud, setIds, after } = await list({ enter: { height: 0 } })
  hud.find('b').focus()
  setIds(['a', 'c'])
  expect(after(50)).toEqual(['a 0 1', 'b 20 1', 'c 30 1'])
  expect(hud.focusedId()).toMatch(/[ac]/)
  expect(after(50)).toEqual(['a 0 1', 'c 20 1'])
})

test.each([{}, { enter: { height: 0, opacity: 0 } }])(
  'after any changes, the rows come to rest as listed (%j)',
  async (props) => {
    const { hud, setIds, after } = await list(props)
    const change = fc.tuple(fc.shuffledSubarray([...'abcde']), fc.constantFrom(undefined, 0, 10, 60, 120))
    fc.assert(
      fc.property(fc.array(change, { minLength: 1, maxLength: 6 }), (changes) => {
        for (const [ids, ms] of changes) {
          setIds(ids)
          flush()
          if (ms !== undefined) hud.update(ms)
        }
        hud.advance(400)
        expect(after(0)).toEqual(changes.at(-1)[0].map((id, index) => `${id} ${index * 20} 1`))
      }),
      { seed: 3, numRuns: 60 },
    )
  },
)
