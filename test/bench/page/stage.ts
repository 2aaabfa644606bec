import { Application, type ApplicationOptions } from 'pixi.js'

/** The same canvas for everyone. The benchmark renders each frame itself. */
export const stageOptions = (): Partial<ApplicationOptions> => ({
  width: innerWidth,
  height: innerHeight,
  resolution: devicePixelRatio,
  autoDensity: true,
  autoStart: false,
  preference: 'webgl',
  preserveDrawingBuffer: true,
})

export async function createApp(): Promise<Application> {
  const app = new Application()
  await app.init(stageOptions())
  document.body.append(app.canvas)
  return app
}
