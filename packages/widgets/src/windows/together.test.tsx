import { Window, createWindowManager } from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { play } from '../../test/screens'
import { flush } from '../../../core/test/solid'

async function openTwo(bag, gear) {
  const windows = createWindowManager()
  const screen = await play(() => [
    <Window
      manager={windows}
      id="gear"
      title="Gear"
      defaultPlace={{ x: 500, y: 400, width: 200 }}
      {...gear}
    />,
    <Window manager={windows} id="bag" title="Bag" defaultPlace={{ x: 40, y: 40, width: 200 }} {...bag} />,
  ])
  const corners = () => ['bag', 'gear'].map((id) => screen.hud.box(id).slice(0, 2))
  function dragTitle(title) {
    const { x, y } = screen.text(title).bounds
    screen.hud.mouse.drag({ x, y }, { x: x + 30, y: y + 20 })
  }
  return { ...screen, windows, corners, dragTitle }
}

test('an attached window stays beside the other, moves it, and is free while that is hidden', async () => {
  const { windows, corners, dragTitle, change } = await openTwo({}, { attachTo: 'bag' })
  dragTitle('Bag')
  dragTitle('Gear')
  expect(corners()).toEqual([
    [100, 80],
    [304, 80],
  ])
  change(() => windows.hide('bag'))
  expect(corners()[1]).toEqual([500, 400])
})

test('a locked window holds still, and so does one that is attached to it', async () => {
  const { hud, corners, dragTitle } = await openTwo({ locked: true }, { attachTo: 'bag' })
  dragTitle('Bag')
  dragTitle('Gear')
  hud.mouse.drag({ x: 40, y: 100 }, { x: 10, y: 100 })
  expect(corners()).toEqual([
    [40, 40],
    [244, 40],
  ])
})

test('windows that are attached in a circle are reported, and left free', async () => {
  const { hud, corners } = await openTwo({ attachTo: 'gear' }, { attachTo: 'bag' })
  expect(hud.takeErrors()[0]).toContain('attached in a circle')
  expect(corners()).toEqual([
    [40, 40],
    [500, 400],
  ])
})

test('all are hidden and shown at once, and a closed one stays closed', async () => {
  const { windows } = await openTwo()
  windows.hideAll()
  flush()
  expect(windows.count()).toBe(0)
  windows.close('gear')
  windows.showAll()
  flush()
  expect(['bag', 'gear'].map((name) => windows.find(name).state)).toEqual(['shown', 'closed'])
})
