import type { Renderer, WebGLRenderer } from 'pixi.js'

/**
 * On WebGL, a filter can read what is behind it only if Pixi renders through its back buffer. That costs a copy of the
 * screen, so this turns it on for just the renders that need it.
 */
export class BackBuffer {
  private isBorrowed = false

  constructor(
    private readonly renderer: Renderer,
    private readonly isNeeded: () => boolean,
  ) {
    renderer.runners.prerender.add(this)
    renderer.runners.postrender.add(this)
  }

  prerender(): void {
    const { backBuffer } = this.renderer as Partial<WebGLRenderer>
    if (!backBuffer || backBuffer.useBackBuffer || !this.isNeeded()) return
    backBuffer.useBackBuffer = true
    this.isBorrowed = true
  }

  postrender(): void {
    if (!this.isBorrowed) return
    const { backBuffer } = this.renderer as WebGLRenderer
    backBuffer.useBackBuffer = false
    this.isBorrowed = false
  }

  destroy(): void {
    this.renderer.runners.prerender.remove(this)
    this.renderer.runners.postrender.remove(this)
  }
}
