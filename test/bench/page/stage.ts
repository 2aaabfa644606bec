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

export async function createApp(options?: Partial<ApplicationOptions>): Promise<Application> {
  const app = new Application()
  await app.init({ ...stageOptions(), ...options })
  document.body.append(app.canvas)
  return app
}
