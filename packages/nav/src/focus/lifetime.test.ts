import { focusScopes } from '@solid-hud/nav'
import { expect, test } from 'vitest'
import { createScreen } from '../../test/rig'

function openDialog({ focus, grid, remove }, ids) {
  const scope = focusScopes(focus).create({ trap: true })
  grid([ids], { scope })
  focus.settle()
  return () => {
    scope.remove()
    remove(...ids)
  }
}

function screenOn(id) {
  const screen = createScreen()
  screen.grid(['abc', 'def'])
  screen.focus.set(id)
  return screen
}

test('removing an earlier item leaves focus where it is', () => {
  const { focus, remove } = screenOn('b')
  remove('a')
  expect(focus.current()).toBe('b')
})

test('when the container that holds focus is removed, the nearest survivor takes it', () => {
  const { grid, focus, remove } = screenOn('a')
  const scope = focusScopes(focus).create()
  grid(['', '   xy'], { scope })
  focus.set('y')
  scope.remove()
  remove('x', 'y')
  expect(focus.current()).toBe('f')
})

test('a disabled item passes focus on within its scope first', () => {
  const { add, focus } = screenOn('a')
  const scope = focusScopes(focus).create()
  add('far', 900, 0, { scope })
  add('x', 150, 0, { scope })
  focus.set('x')
  add('x', 150, 0, { scope, disabled: true })
  focus.settle()
  expect(focus.current()).toBe('far')
})

test('nested dialogs each return focus to their opener', () => {
  const screen = screenOn('e')
  const closeOuter = openDialog(screen, 'pq')
  screen.focus.move('right')
  const closeInner = openDialog(screen, 'xy')
  expect(screen.focus.current()).toBe('x')
  expect(
    [closeInner, closeOuter].map((close) => {
      close()
      return screen.focus.current()
    }),
  ).toEqual(['q', 'e'])
})

test('dialogs that close out of order still return to the first opener', () => {
  const screen = screenOn('e')
  const closers = [openDialog(screen, 'pq'), openDialog(screen, 'xy')]
  expect(
    closers.map((close) => {
      close()
      return screen.focus.current()
    }),
  ).toEqual(['x', 'e'])
})

test("a dialog whose opener has gone returns to the opener's neighbour", () => {
  const screen = screenOn('f')
  const close = openDialog(screen, 'x')
  screen.remove('f', 'c')
  close()
  expect(screen.focus.current()).toBe('e')
})

test.each([
  ['', undefined],
  ['x', 'x'],
])('nothing escapes a modal with the controls "%s"', (ids, expected) => {
  const screen = screenOn('e')
  openDialog(screen, ids)
  for (const code of ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Tab']) {
    screen.tap(code)
    expect(screen.focus.current()).toBe(expected)
  }
  expect(screen.focus.set('a')).toBe(false)
})
