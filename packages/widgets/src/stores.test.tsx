import { Form, Inventory, InventoryGrid, RichTextEditor } from 'solid-hud'
import { expect, test } from 'vitest'
import { mount } from '../../core/test/mount'
import { createStore, flush, reconcile } from '../../core/test/solid'

/** The props of a widget whose value is in a store, which `reconcile` changes in place. */
function stored(value) {
  const [state, setState] = createStore({ value })
  const props = {
    get value() {
      return state.value
    },
    onChange: (next) =>
      setState((draft) => {
        reconcile({ value: next })(draft)
      }),
  }
  return { props, setState }
}

test.each([
  ['bag-0', 'bag-1', [10, 4, undefined]],
  ['bag-0', 'bag-2', [undefined, 10, 4]],
])('stacks of one kind in a store keep their counts from %s to %s', async (from, to, counts) => {
  const arrows = (count) => ({ id: 'arrow', name: 'Arrow', count, maxStack: 10 })
  const { props } = stored({ bag: [arrows(4), arrows(10), null] })
  const hud = await mount(() => (
    <Inventory {...props}>
      <InventoryGrid id="bag" group="bag" columns={3} />
    </Inventory>
  ))
  hud.mouse.drag(from, to)
  expect(props.value.bag.map((item) => item?.count)).toEqual(counts)
})

test('a form reverts a list that is in a store', async () => {
  const { props } = stored({ tags: ['a'] })
  const layout = [{ type: 'multi_select', id: 'tags', props: { options: ['a', 'b'] } }]
  let form
  const hud = await mount(() => (
    <Form
      schema={{ version: 1, layout }}
      handle={(given) => {
        form = given
      }}
      {...props}
    />
  ))
  hud.mouse.press('tags')
  hud.advance(300)
  hud.keyboard.press('ArrowDown', 'Enter')
  expect([[...props.value.tags], form.isDirty]).toEqual([['a', 'b'], true])
  form.revert()
  flush()
  expect([...props.value.tags]).toEqual(['a'])
})

test('an editor follows tokens that change in a store, and can undo', async () => {
  const { props, setState } = stored([{ text: 'a' }])
  let editor
  const hud = await mount(() => (
    <RichTextEditor
      handle={(given) => {
        editor = given
      }}
      {...props}
    />
  ))
  setState((draft) => {
    draft.value[0].text = 'abc'
  })
  flush()
  editor.edit()
  hud.keyboard.press('KeyD')
  expect(props.value[0].text).toBe('abcd')
  editor.undo()
  flush()
  expect(props.value[0].text).toBe('abc')
  editor.redo()
  flush()
  expect(props.value[0].text).toBe('abcd')
})
