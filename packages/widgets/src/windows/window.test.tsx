import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'
import { Button, Window, createWindowManager } from '../index'
import { flush } from '../../../core/test/solid'

async function desktop(layout) {
  const windows = createWindowManager()
  const restored = windows.restore(layout)
  const hud = await mount(() => (
    <>
      <Button id="opener" onPress={() => windows.show('bag')} />
      <Window id="map" manager={windows} defaultPlace={{ x: 400, y: 300, width: 300, height: 200 }}>
        <Button id="zoom" />
      </Window>
      <Window id="bag" manager={windows} defaultPlace={{ x: 300, y: 250, height: 200, state: 'closed' }}>
        <Button id="sort" />
      </Window>
    </>
  ))
  const front = () => ['map', 'bag'].find((id) => hud.find(id)?.contains(hud.nodeAt({ x: 500, y: 430 })))
  return { hud, windows, restored, front }
}

test('a window takes focus when shown and gives it back, and rises on a press or focus but not on hover', async () => {
  const { hud, windows, front } = await desktop()
  hud.mouse.press('opener')
  expect([hud.focusedId(), front(), windows.count()]).toEqual(['sort', 'bag', 2])
  hud.mouse.move({ x: 670, y: 380 })
  expect([hud.focusedId(), front()]).toEqual(['zoom', 'bag'])
  hud.mouse.press({ x: 670, y: 470 })
  expect(front()).toBe('map')
  hud.find('sort').focus()
  hud.advance()
  expect(front()).toBe('bag')
  hud.keyboard.press('Escape')
  expect([hud.focusedId(), windows.find('bag').state]).toEqual(['opener', 'closed'])
})

test('hiding keeps the contents, closing frees them, and an unknown name is refused', async () => {
  const { hud, windows } = await desktop()
  const zoom = hud.find('zoom')
  windows.toggle('map')
  hud.advance()
  expect([zoom.visible, windows.count()]).toEqual([false, 0])
  windows.toggle('map')
  hud.advance()
  expect(zoom.visible).toBe(true)
  windows.closeAll()
  flush()
  expect(hud.find('zoom')).toBeUndefined()
  expect(() => windows.show('mpa')).toThrow(/no window "mpa".*map, bag/)
})

test('a window stays in reach when dragged or when the screen shrinks, and keeps its minimum', async () => {
  const { hud } = await desktop()
  hud.resize(250, 150)
  expect(hud.box('map')).toEqual([0, 0, 250, 150])
  hud.resize(800, 600)
  expect(hud.box('map')).toEqual([400, 300, 300, 200])
  hud.mouse.drag({ x: 402, y: 302 }, { x: 790, y: 590 })
  expect(hud.box('map')).toEqual([500, 380, 200, 120])
  hud.mouse.drag({ x: 560, y: 410 }, { x: -900, y: -900 })
  expect(hud.box('map')).toEqual([0, 0, 200, 120])
})

test('a stored layout is checked field by field, and what is not ours is kept', async () => {
  const stored =
    '{"map":{"x":"20","y":null,"width":-4,"state":"open","pin":1},"old":{"x":5},"junk":7,"__proto__":{"x":1}}'
  const { hud, windows, restored } = await desktop(stored)
  expect(restored.problems.map((problem) => problem.split(' ')[0])).toEqual([
    'map.y',
    'map.width',
    'map.state',
    'junk',
  ])
  expect(hud.box('map')).toEqual([20, 300, 300, 200])
  for (const junk of ['{', [], 4]) expect(windows.restore(junk).ok).toBe(false)
  expect(JSON.stringify(windows.layout())).toBe('{"map":{"x":20,"pin":1},"old":{"x":5},"__proto__":{"x":1}}')
})

test('at a UI scale of 2, a window stays under the pointer that drags it', async () => {
  const hud = await mount(
    () => <Window id="bag" title="Bag" defaultPlace={{ x: 10, y: 10, width: 200, height: 130 }} />,
    { uiScale: 2 },
  )
  hud.advance(300)
  hud.mouse.drag({ x: 150, y: 60 }, { x: 250, y: 110 })
  expect(hud.box('bag')).toEqual([120, 70, 400, 260])
})
