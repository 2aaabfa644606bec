import type { Bitmap } from '@solid-hud/core/backend'
import { CanvasSource } from 'pixi.js'
import type { Atlas } from './atlas'
import { createContext } from './canvas'
import { loadImage } from './load-image'
import type { TextureIds } from './texture-ids'

/**
 * Halves a picture until one more step reaches a size. Only Chromium averages all the pixels when it shrinks by
 * more than that: the others skip some, and leave jagged edges.
 */
function halved(image: HTMLImageElement, width: number, height: number): CanvasImageSource {
  let picture: HTMLImageElement | HTMLCanvasElement = image
  const steps = Math.ceil(Math.log2(Math.min(image.width / width, image.height / height)))
  for (let step = steps - 1; step > 0; step--) {
    const context = createContext(image.ownerDocument, width * 2 ** step, height * 2 ** step)
    context.drawImage(picture, 0, 0, context.canvas.width, context.canvas.height)
    picture = context.canvas
  }
  return picture
}

/** Loads a URL, to be drawn into the atlas or into a texture. */
export async function loadBitmap(
  url: string,
  signal: AbortSignal,
  atlas: Atlas,
  textures: TextureIds,
): Promise<Bitmap> {
  const { image, isVector } = await loadImage(url, signal)

  function draw(context: CanvasRenderingContext2D, width: number, height: number): void {
    context.imageSmoothingQuality = 'high'
    context.drawImage(isVector ? image : halved(image, width, height), 0, 0, width, height)
  }

  return {
    width: image.width,
    height: image.height,
    isVector,
    intoAtlas: (width, height) => [
      atlas.id,
      ...atlas.add(width, height, (context) => draw(context, width, height)),
    ],
    intoTexture(width, height) {
      const resource = Object.assign(document.createElement('canvas'), { width, height })
      draw(resource.getContext('2d')!, width, height)
      const source = new CanvasSource({ resource, autoGenerateMipmaps: true, scaleMode: 'linear' })
      const texture = textures.acquire(source)
      return {
        texture,
        release() {
          textures.release(texture)
          textures.retire(source)
        },
      }
    },
  }
}
