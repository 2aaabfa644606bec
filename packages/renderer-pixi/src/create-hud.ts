import type { Hud, HudOptions } from '@solid-hud/core'
import type { Application, Container } from 'pixi.js'

/** The options of `createHud`. */
export interface PixiHudOptions extends HudOptions {
  /** An initialised Pixi application, on WebGL 2 or WebGPU. */
  app: Application
  /** With false, the game calls `hud.update(deltaMs)` before it renders. */
  autoUpdate?: boolean | undefined
}

/** A HUD that is drawn in Pixi. */
export interface PixiHud extends Hud {
  /** What is drawn. It is in screen coordinates, so put a camera on a child of the stage and not on the stage. */
  readonly view: Container
}

/** Puts a HUD on top of a Pixi application. It follows the screen, listens to every device, and updates on the ticker. */
export async function createHud(options: PixiHudOptions): Promise<PixiHud> {
  // Importing Pixi throws in Node 20, where a test must still be able to import this package.
  const { startHud } = await import('./start-hud')
  return startHud(options)
}
