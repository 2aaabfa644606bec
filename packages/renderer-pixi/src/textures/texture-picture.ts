import type { Picture } from '@solid-hud/core/backend'
import { Texture, type TextureSource } from 'pixi.js'
import type { TextureIds } from './texture-ids'

/** Shows a texture that the game owns. Once the game destroys it, it draws nothing. `dropped` must unbind it. */
export function texturePicture(
  texture: object,
  textures: TextureIds,
  changed: () => void,
  dropped: () => void,
): Picture {
  if (!(texture instanceof Texture)) throw new Error('it is neither a URL nor a Pixi Texture')
  if (texture.destroyed || texture.source.destroyed) throw new Error('the texture has been destroyed')
  let source: TextureSource | undefined
  let id = 0

  function hold(next: TextureSource | undefined): void {
    if (source) textures.release(id)
    source?.off('change', onSourceChange)
    source = next
    source?.on('change', onSourceChange)
    if (source) id = textures.acquire(source)
  }
  function onSourceChange(): void {
    if (source?.destroyed) onDestroy()
  }
  function onDestroy(): void {
    hold(undefined)
    dropped()
    changed()
  }
  const onUpdate = (): void => {
    if (source && source !== texture.source) hold(texture.source)
    changed()
  }
  hold(texture.source)
  texture.on('update', onUpdate).on('destroy', onDestroy)

  // A destroyed texture has lost its size, and its box should not collapse.
  const size = { width: texture.orig.width, height: texture.orig.height }
  const currentSize = (): typeof size => {
    if (source) {
      size.width = texture.orig.width
      size.height = texture.orig.height
    }
    return size
  }
  return {
    get width() {
      return currentSize().width
    },
    get height() {
      return currentSize().height
    },
    get borders() {
      const own = texture.defaultBorders
      return own && ([own.top, own.right, own.bottom, own.left] as const)
    },
    region() {
      if (!source) return undefined
      const { x0, y0, x1, x2, y2 } = texture.uvs
      const { trim, orig } = texture
      const { pixelWidth, pixelHeight } = source
      return {
        x: trim?.x ?? 0,
        y: trim?.y ?? 0,
        width: (trim ?? orig).width,
        height: (trim ?? orig).height,
        texture: id,
        straightAlpha: source.alphaMode === 'no-premultiply-alpha',
        u0: x0 * pixelWidth,
        v0: y0 * pixelHeight,
        u1: x2 * pixelWidth,
        v1: y2 * pixelHeight,
        turned: x0 === x1,
      }
    },
    release() {
      texture.off('update', onUpdate).off('destroy', onDestroy)
      hold(undefined)
    },
  }
}
