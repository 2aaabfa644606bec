import { expect, test } from 'vitest'
import { openPage } from './harness'
import { installPad } from './pad'

/** Waits for the game, and stops it drawing: input, layout and the simulation go on, at a cost that a software GPU can bear. */
async function ready(page) {
  await page.waitForFunction(() => window.game && game.app.ticker.remove(game.app.render, game.app), null, {
    timeout: 90_000,
  })
  await page.waitForFunction(() => game.hud.focus.current())
}

async function openArena(before) {
  let pad
  const page = await openPage('/playground/index.html?seed=1', {
    width: 800,
    height: 450,
    before: async (opened) => {
      pad = await installPad(opened)
      await before?.(opened)
    },
  })
  await ready(page)
  const read = (expression) => page.evaluate(expression)
  const focused = () => read(() => game.hud.focus.current()?.textContent)
  return { page, pad, read, focused }
}

test('a pad alone enters a name, plays, pauses, and returns from a nested confirmation', async () => {
  const { page, pad, read, focused } = await openArena()
  await pad.press('up', 'up', 'south')
  let name = ''
  for (const direction of ['right', 'down', 'right']) {
    await pad.press(direction)
    name += await focused()
    await pad.press('south')
  }
  await pad.press('start', 'down', 'down', 'south')
  expect(name).toMatch(/^\w{3}$/)
  expect((await read(() => game.hud.find('pilot').textContent)).toLowerCase()).toBe(name.toLowerCase())

  const { x } = await read(() => ({ x: game.session.state().player.x }))
  await read(() => {
    window.used = []
    game.session.arena.on('ability', (id) => used.push(id))
    // However slow the machine, the fight must outlast the test.
    game.session.state().player.immuneMs = Infinity
  })
  await pad.stick('left', 1, 0)
  await pad.hold('rightTrigger')
  await page.waitForFunction(
    (from) => game.session.state().player.x > from + 50 && game.session.state().player.damage,
    x,
  )
  await pad.release('rightTrigger')
  await pad.stick('left', 0, 0)

  await pad.press('start')
  const pausedAt = await read(() => game.session.state().elapsedMs)
  await pad.press('down', 'down', 'down', 'down', 'south')
  expect(await focused()).toBe('Cancel')
  await page.getByRole('alertdialog').waitFor({ state: 'attached' })
  await pad.press('east')
  expect(await focused()).toBe('Quit to title')
  await pad.press('up', 'up', 'up', 'up')
  expect(await read(() => game.session.state().elapsedMs)).toBe(pausedAt)

  // South is both "confirm" and "dash".
  await pad.hold('south')
  await page.waitForFunction((from) => game.session.state().elapsedMs > from + 200, pausedAt)
  await pad.release('south')
  expect(await read(() => [game.session.menu(), used])).toEqual([undefined, []])
  await pad.press('south')
  expect(await read(() => used)).toEqual(['dash'])
})

test('options changed by a pad alone are in effect after a reload', async () => {
  const { page, pad, read } = await openArena((opened) =>
    opened.addInitScript(() => {
      const { setValueAtTime } = AudioParam.prototype
      window.levels = []
      AudioParam.prototype.setValueAtTime = function (value, time) {
        if (value <= 1) levels.push(value)
        return setValueAtTime.call(this, value, time)
      }
    }),
  )
  // The first sound that a page makes is the one for a move of focus.
  async function firstVolume() {
    await pad.press('down')
    return read(() => levels[0])
  }
  const effects = async () => ({
    volume: await firstVolume(),
    ...(await read(() => ({
      resolution: game.app.renderer.resolution,
      shake: game.view.camera.shakeScale,
      scale: game.hud.screen.scale,
      font: game.hud.find('start').computedStyle.fontFamily,
      deadZone: game.hud.input.gamepadOptions.deadZone,
      dash: game.hud.input.bindingsFor('dash'),
    }))),
  })
  const before = await effects()

  await pad.press('south', 'down', 'left')
  await pad.press('rightShoulder', 'left', 'down', 'south')
  await pad.press('rightShoulder', 'right', 'down', 'right')
  await pad.press('rightShoulder', 'right')
  await pad.press('rightShoulder', 'down', 'right', 'right', 'south', 'leftStickPress')
  await page.reload()
  await ready(page)

  const after = await effects()
  expect(after).toMatchObject({
    resolution: 0.9,
    shake: 0,
    deadZone: 0.25,
    dash: ['key:Space', 'pad:leftStickPress'],
  })
  expect(after.volume / before.volume).toBeCloseTo(60 / 70)
  expect(after.scale / before.scale).toBeCloseTo(1.1)
  expect([before.font, after.font]).toEqual([
    expect.stringContaining('Rajdhani'),
    expect.stringContaining('Cinzel'),
  ])
})

test('the inspector is fetched only when it is turned on', async () => {
  const fetched = []
  const { page, pad } = await openArena((opened) =>
    opened.on('request', (request) => fetched.push(request.url())),
  )
  await pad.press('down', 'south', 'down', 'rightShoulder', 'rightShoulder', 'down', 'down')
  expect(fetched.filter((url) => url.includes('inspector'))).toEqual([])
  const heading = page.getByText('Responders, top first')
  await pad.press('south')
  await heading.waitFor()
  await pad.press('south')
  await heading.waitFor({ state: 'detached' })
})
