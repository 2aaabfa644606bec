import { Application } from 'pixi.js'
import { createHud } from 'solid-hud'

export { VERSION } from 'pixi.js'

/** A Pixi application and a HUD that draw only when `frame` is called. */
export async function createStage({
  preference = 'webgl',
  background = '#000',
  resolution = devicePixelRatio,
  ...options
} = {}) {
  const app = new Application()
  await app.init({
    preference,
    background,
    resolution,
    width: innerWidth,
    height: innerHeight,
    autoDensity: true,
    autoStart: false,
  })
  document.body.style.margin = '0'
  app.canvas.style.display = 'block'
  document.body.append(app.canvas)
  const errors = []
  const hud = await createHud({
    app,
    autoUpdate: false,
    onError: (error) => errors.push(error.message),
    ...options,
  })
  const frame = (ms = 16) => {
    hud.update(ms)
    app.render()
  }
  /** Runs frames until images have had time to arrive. */
  async function settle(until = () => true) {
    for (let round = 0; round < 4 || (round < 600 && !until()); round++) {
      frame()
      await new Promise((resolve) => setTimeout(resolve, 25))
    }
    frame()
  }
  window.stage = { app, hud, errors, frame, settle }
  return window.stage
}
