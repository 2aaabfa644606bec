// Makes the pictures of docs/skinning.md, and docs/images/rpg.png: node scripts/art-screenshots.mjs
import { writeFileSync } from 'node:fs'
import { root } from './source-config.mjs'
import { withPlayground } from './with-playground.mjs'

/** Each story, with how much of the middle of a screen of 960 by 540 its picture keeps. */
const STORIES = {
  'sprite-bars': [480, 220],
  skin: [540, 280],
  'bitmap-fonts': [480, 220],
  'pixel-theme': [600, 380],
}

/** Runs in the page. Frames are stepped by hand, so the picture does not depend on the machine's speed. */
function storyPicture([slug, [width, height]]) {
  const { app, hud, address } = window.gallery
  app.stop()
  address.set('story', slug)
  app.renderer.resize(960, 540, 1)
  for (let frame = 0; frame < 30; frame++) hud.update(16)
  app.render()
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  canvas.getContext('2d').drawImage(app.canvas, (width - 960) / 2, (height - 540) / 2)
  return canvas.toDataURL()
}

/** Runs in the page: the village, and the shop beside it. */
function rpgPicture() {
  const { app, hud, game } = window.rpg
  const { width, height } = app.canvas
  const canvas = Object.assign(document.createElement('canvas'), { width: width * 2, height })
  function shoot(left) {
    for (let frame = 0; frame < 200; frame++) hud.update(20)
    app.render()
    canvas.getContext('2d').drawImage(app.canvas, left, 0)
  }
  app.stop()
  game.goTo({ x: 88, y: 95 })
  for (let frame = 0; frame < 200; frame++) hud.update(20)
  // On to her question, which has answers.
  const keys = hud.input.addDevice('script', 'keyboard')
  for (const value of [1, 0]) {
    keys.set('action:affirm', value)
    hud.update(20)
  }
  shoot(0)
  game.show('merchant')
  hud.update(200)
  hud.find('sword').focus()
  shoot(width)
  return canvas.toDataURL()
}

const save = (name, url) =>
  writeFileSync(`${root}docs/images/${name}.png`, Buffer.from(url.split(',')[1], 'base64'))

await withPlayground({ width: 960, height: 540 }, async (page, site) => {
  await page.goto(`${site}rpg.html`)
  await page.waitForFunction(() => window.rpg, null, { timeout: 120_000 })
  save('rpg', await page.evaluate(rpgPicture))
  await page.goto(`${site}gallery.html?size=1280×800`)
  await page.waitForFunction(() => window.gallery, null, { timeout: 120_000 })
  for (const story of Object.entries(STORIES)) save(story[0], await page.evaluate(storyPicture, story))
})
