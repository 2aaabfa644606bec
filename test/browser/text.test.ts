import { expect, test } from 'vitest'
import { openScene, picture } from './harness'
import { installPad, padOf } from './pad'

async function form(options) {
  const page = await openScene('text.tsx', { width: 720, height: 480, ...options })
  await page.evaluate(() => scene.form())
  const frames = () =>
    page.evaluate(async () => {
      for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame)
    })
  const read = async (id) => {
    await frames()
    return page.evaluate((name) => [state[name], ...Object.values(state.handles[name].selection)], id)
  }
  return { page, read, frames, devtools: await page.context().newCDPSession(page) }
}

test("every script and colour emoji is drawn as Chromium's DOM draws it", async () => {
  const page = await openScene('text.tsx', { height: 400 })
  const samples = await page.evaluate(() => scene.scripts())
  const shot = await picture(page)
  /** The ink of each channel in each block of 10 by 10 pixels. */
  const blocks = (left, top) => {
    const sums = Array(32 * 5 * 3).fill(0)
    for (let x = 0; x < 320; x++)
      for (let y = 0; y < 50; y++)
        shot.at(left + x, top + y).forEach((value, channel) => {
          sums[(Math.floor(x / 10) * 5 + Math.floor(y / 10)) * 3 + channel] += value
        })
    return sums
  }
  const total = (values) => values.reduce((sum, value) => sum + Math.abs(value), 0)
  samples.forEach((sample, row) => {
    const [ours, theirs] = [blocks(0, row * 50), blocks(320, row * 50)]
    expect(total(theirs), sample).toBeGreaterThan(100_000)
    expect(total(ours.map((value, index) => value - theirs[index])) / total(theirs), sample).toBeLessThan(0.2)
  })
})

test('real keys type, select, undo, use the clipboard and submit, and the game sees none', async () => {
  const { page, read } = await form({ permissions: ['clipboard-read', 'clipboard-write'] })
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await page.mouse.click(200, 40)
  await page.keyboard.type('wasd key')
  await press('Control+Shift+ArrowLeft', 'Control+x', 'Home', 'Control+v')
  expect(await read('name')).toEqual(['keywasd ', 3, 3])
  await press('Control+z', 'Control+z')
  expect(await read('name')).toEqual(['wasd key', 5, 8])
  await press('Tab')
  await page.keyboard.type('hunter2')
  await press('Control+a', 'Control+c', 'Tab', 'Control+v', 'Enter', 'a')
  expect(await read('notes')).toEqual(['key\na', 5, 5])
  await page.evaluate(() => navigator.clipboard.writeText('x'.repeat(100_001)))
  await press('Control+v', 'Shift+ArrowUp')
  expect(await read('notes')).toEqual(['key\na', 1, 5])
  await picture(page)
  await press('Control+Enter')
  expect(
    await page.evaluate(() => [
      state.submitted,
      state.game,
      document.querySelectorAll('input,textarea').length,
    ]),
  ).toEqual([['key\na'], [], 0])
})

test('a composition is underlined, keeps its window at the caret, and is not submitted by its Enter', async () => {
  const { page, read, devtools } = await form()
  await page.mouse.click(200, 40)
  await page.keyboard.type('Hi ')
  await devtools.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 })
  expect(await read('name')).toEqual(['Hi にほん', 6, 6])
  const { x, y } = await page.locator('input').boundingBox()
  expect([x > 95 && x < 115, y > 20 && y < 40]).toEqual([true, true])
  const underlined = async () => {
    const shot = await picture(page)
    return [48, 49, 50, 51, 52].some((row) =>
      Array.from({ length: 40 }, (_, step) => shot.at((x - 44 + step) | 0, row)[0]).every((red) => red > 200),
    )
  }
  expect(await underlined()).toBe(true)
  await devtools.send('Input.insertText', { text: '日本語日本語日本語日本語' })
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    code: 'Enter',
    windowsVirtualKeyCode: 229,
  })
  expect(await read('name')).toEqual(['Hi 日本語日本語日本語', 12, 12])
  expect([await underlined(), await page.evaluate(() => state.submitted)]).toEqual([false, []])
  await page.evaluate(() => state.handles.name.select(0, 12))
  await devtools.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 })
  expect(
    await page.evaluate(() => {
      stage.hud.destroy()
      return [stage.errors, document.querySelector('input')]
    }),
  ).toEqual([[], null])
})

test('a soft keyboard opens inside the tap, sends only unidentified keys, and replaces a word', async () => {
  const { page, read, devtools } = await form({ hasTouch: true })
  await page.evaluate(() =>
    window.addEventListener('pointerup', () => {
      state.focusedInGesture = document.activeElement.tagName
    }),
  )
  await page.touchscreen.tap(200, 40)
  for (const text of ['s', 'sw', 'swo']) {
    await devtools.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Unidentified',
      windowsVirtualKeyCode: 229,
    })
    await devtools.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
    expect(await page.evaluate(() => state.name)).toBe(text)
  }
  await devtools.send('Input.insertText', { text: 'sword' })
  expect(await read('name')).toEqual(['sword', 5, 5])
  expect(await page.evaluate(() => state.focusedInGesture)).toBe('INPUT')
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    key: 'Unidentified',
    windowsVirtualKeyCode: 229,
    text: '\r',
  })
  expect(await page.evaluate(() => state.submitted)).toEqual(['sword'])
})

test('a pad types on the on-screen keyboard', async () => {
  const { page, read } = await form({ before: installPad })
  await padOf(page).press(
    'down',
    'south',
    'leftTrigger',
    'down',
    'south',
    'up',
    'right',
    'right',
    'right',
    'right',
    'right',
    'south',
  )
  await picture(page)
  await padOf(page).press('start')
  expect([await read('name'), await page.evaluate(() => state.submitted)]).toEqual([['Ay', 2, 2], ['Ay']])
})

test('moving the caret ends a composition, and keeps its text', async () => {
  const { page, read, devtools } = await form()
  await page.mouse.click(200, 40)
  await devtools.send('Input.imeSetComposition', { text: 'word', selectionStart: 4, selectionEnd: 4 })
  await page.evaluate(() => state.handles.name.select(0))
  await devtools.send('Input.insertText', { text: 's' })
  expect(await read('name')).toEqual(['sword', 1, 1])
})

test('a request for a new paragraph submits a field of one line', async () => {
  const { page } = await form()
  await page.mouse.click(200, 40)
  await page.keyboard.type('a')
  await page.evaluate(() =>
    document.activeElement.dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertParagraph' })),
  )
  expect(await page.evaluate(() => state.submitted)).toEqual(['a'])
})

test('deleting to the start of the line stops where the text wraps', async () => {
  const { page, read, devtools } = await form()
  const erase = async () => {
    await devtools.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      commands: ['deleteToBeginningOfLine'],
    })
    return (await read('notes'))[0]
  }
  const [first, second] = ['a'.repeat(20), 'b'.repeat(20)]
  await page.evaluate(() => state.handles.notes.edit())
  await page.keyboard.insertText(`${first} ${second}\nc`)
  await read('notes')
  expect([await erase(), await erase(), await erase()]).toEqual([
    `${first} ${second}\n`,
    `${first} ${second}`,
    `${first} `,
  ])
})
