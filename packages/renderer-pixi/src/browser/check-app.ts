import { type Application, RendererType, VERSION, type WebGLRenderer } from 'pixi.js'

const PIXI_MAJOR = 8
/** The first with textures of integers, which the quads are sent in. */
const OLDEST_MINOR = 22

/** Throws unless this version of Pixi can draw a HUD. */
export function checkPixiVersion(version: string): void {
  const [major, minor = 0] = version.split('.').map(Number)
  if (major === PIXI_MAJOR && minor >= OLDEST_MINOR) return
  throw new Error(
    `solid-hud: drawing needs Pixi ${PIXI_MAJOR}.${OLDEST_MINOR} or a later ${PIXI_MAJOR}.x, but this is Pixi ${version}. ` +
      `Run "npm install pixi.js@${PIXI_MAJOR}".`,
  )
}

/** Throws unless a HUD can be drawn in an application. */
export function checkApp(app: Application | undefined): void {
  checkPixiVersion(VERSION)
  const renderer = app?.renderer
  if (!renderer)
    throw new Error('solid-hud: createHud needs { app }, a Pixi Application whose init() has been awaited.')
  const isGl = renderer.type === RendererType.WEBGL
  if (isGl ? (renderer as WebGLRenderer).context.webGLVersion === 2 : renderer.type === RendererType.WEBGPU)
    return
  throw new Error(
    `solid-hud: drawing needs WebGL 2 or WebGPU, but this Pixi application uses ${isGl ? 'WebGL 1' : 'the canvas renderer'}.`,
  )
}
