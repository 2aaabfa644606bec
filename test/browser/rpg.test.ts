import { expect, test } from 'vitest'
import { openPage } from './harness'
import { installPad, padOf } from './pad'

/** Opens the game with its clock in the test's hands. Nothing is rendered unless the test asks. */
async function openGame(options) {
  const page = await openPage('/playground/rpg.html', {
    width: 640,
    height: 360,
    before: installPad,
    ...options,
  })
  await page.waitForFunction(() => window.rpg)
  await page.evaluate(() => rpg.app.stop())
  const run = (ms = 300) =>
    page.evaluate((total) => {
      for (let time = 0; time < total; time += 20) rpg.hud.update(20)
    }, ms)
  const state = () =>
    page.evaluate(() => {
      const { screen, purse, hearts } = rpg.game
      return { screen: screen(), gold: purse.gold(), boots: purse.count('boots'), hearts: hearts() }
    })
  return { page, run, state }
}

function pointerOn({ page, run }, press) {
  async function at(point, ms) {
    await press(point.x, point.y)
    await run(ms)
  }
  const on = async (id) => {
    const { x, y, width, height } = await page.evaluate((name) => rpg.hud.find(name).bounds, id)
    await at({ x: x + width / 2, y: y + height / 2 })
  }
  const inWorld = async (find) => at(await page.evaluate(`({ ...rpg.view.toScreen(${find}) })`), 2500)
  return {
    visitShop: () => inWorld('{ x: 150, y: 85 }'),
    async buyBoots() {
      await on('boots')
      if (await page.evaluate(() => !!rpg.hud.find('buy'))) await on('buy')
    },
    leave: () => on('leave'),
    drink: () => on('drink'),
    visitElder: () => inWorld('{ x: 88, y: 95 }'),
    next: () => on('speech'),
    pickSecond: on,
  }
}

function buttonsOn({ run }, { down, up, names }) {
  async function hold(name, ms = 20) {
    await down(names[name])
    await run(ms)
    await up(names[name])
    await run()
  }
  async function play(...steps) {
    for (const step of steps) await hold(...[step].flat())
  }
  return {
    visitShop: () => play(['right', 420], ['up', 200], 'confirm'),
    buyBoots: () => play('down', 'confirm'),
    leave: () => play('back'),
    drink: () => play('drink'),
    visitElder: () => play(['left', 600], 'confirm'),
    next: () => play('confirm'),
    pickSecond: () => play('down', 'confirm'),
  }
}

const KEYS = { up: 'w', down: 's', left: 'a', right: 'd', confirm: 'Enter', back: 'Escape', drink: 'q' }
const PAD = {
  up: 'up',
  down: 'down',
  left: 'left',
  right: 'right',
  confirm: 'south',
  back: 'east',
  drink: 'west',
}

const DEVICES = {
  mouse: (game) => pointerOn(game, (x, y) => game.page.mouse.click(x, y)),
  touch: (game) => pointerOn(game, (x, y) => game.page.touchscreen.tap(x, y)),
  keyboard: (game) =>
    buttonsOn(game, {
      down: (key) => game.page.keyboard.down(key),
      up: (key) => game.page.keyboard.up(key),
      names: KEYS,
    }),
  async pad(game) {
    // The fake pad waits to be polled, so frames must run, but they take no time from the game.
    await game.page.evaluate(function poll() {
      rpg.hud.update(0)
      requestAnimationFrame(poll)
    })
    const pad = padOf(game.page)
    return buttonsOn(game, { down: pad.hold, up: pad.release, names: PAD })
  },
}

test.each(Object.keys(DEVICES))(
  'by %s, a player shops, drinks a potion and haggles with the elder',
  async (device) => {
    const game = await openGame({ hasTouch: device === 'touch' })
    const player = await DEVICES[device](game)
    await player.visitShop()
    expect(await game.state()).toMatchObject({ screen: 'merchant', gold: 48 })
    await player.buyBoots()
    await player.leave()
    await player.drink()
    expect(await game.state()).toEqual({ screen: undefined, gold: 23, boots: 1, hearts: 5 })

    await player.visitElder()
    expect(await game.state()).toMatchObject({ screen: 'elder' })
    for (const answer of [undefined, 'ask', 'haggle', undefined, undefined]) {
      await game.run(3000)
      await (answer ? player.pickSecond(answer) : player.next())
    }
    expect(await game.state()).toMatchObject({ screen: undefined, gold: 33 })
  },
)

test('the menu switches the game to Japanese, and keeps its focus', async () => {
  const game = await openGame()
  const words = (id) => game.page.evaluate((name) => rpg.hud.find(name).textContent, id)
  for (const key of ['Escape', 'ArrowDown', 'ArrowDown', 'ArrowRight']) {
    await game.page.keyboard.press(key)
    await game.run()
  }
  expect([await words('resume'), await game.page.evaluate(() => rpg.hud.focus.current().id)]).toEqual([
    'つづける',
    'language',
  ])
  await game.page.evaluate(() => rpg.game.show('elder'))
  await game.run()
  expect(await words('dialogue')).toMatch(/きろく.*モードばあさま.*スライム/s)
})

test('a slime that is clicked is hunted down for its gold, and no screen takes more than 2 draw calls', async () => {
  const { page, run, state } = await openGame()
  for (const ms of [2500, 500]) {
    const { x, y } = await page.evaluate(() => ({ ...rpg.view.toScreen(rpg.game.slimes[0]) }))
    await page.mouse.click(x, y)
    await run(ms)
  }
  expect((await state()).gold).toBeGreaterThan(48)

  const calls = await page.evaluate(() => {
    const { app, hud, game } = rpg
    const { gl } = app.renderer
    let count = 0
    for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced']) {
      const draw = gl[name].bind(gl)
      gl[name] = (...given) => {
        count++
        draw(...given)
      }
    }
    for (const child of app.stage.children) child.visible = child === hud.view
    function callsFor(language, screen) {
      rpg.setOptions({ language })
      game.show(screen)
      for (let frame = 0; frame < 20; frame++) hud.update(200)
      count = 0
      app.render()
      return count
    }
    const screens = [undefined, 'merchant', 'elder', 'pause']
    return ['en', 'ja'].flatMap((language) => screens.map((screen) => callsFor(language, screen)))
  })
  expect(Math.min(...calls)).toBeGreaterThan(0)
  expect(Math.max(...calls)).toBeLessThanOrEqual(2)
})
