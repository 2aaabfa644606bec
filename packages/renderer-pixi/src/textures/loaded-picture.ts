import type { Picture, Region } from '@solid-hud/core/backend'
import { CanvasSource, type TextureSource } from 'pixi.js'
import type { Atlas } from './atlas'
import type { TextureIds } from './texture-ids'

/** The longest side of an image that may be loaded. */
const MAX_IMAGE_SIZE = 8192
/** The longest side of a texture made from one. */
const MAX_TEXTURE_SIZE = 4096
/** An image drawn no larger than this goes into the atlas. */
const MAX_PACKED = 256
const TIMEOUT_MS = 30_000

function fetchImage(url: string, signal: AbortSignal): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = new Image()
    function settle(problem?: string): void {
      clearTimeout(timer)
      image.onload = image.onerror = signal.onabort = null
      if (!problem) return resolve(image)
      image.src = ''
      reject(new Error(problem))
    }
    const timer = setTimeout(() => settle(`no reply came in ${TIMEOUT_MS / 1000} seconds`), TIMEOUT_MS)
    signal.onabort = () => settle('it is no longer needed')
    image.onerror = () => settle('the request failed, or the reply is no image')
    image.onload = () => {
      const side = Math.max(image.width, image.height)
      settle(
        side > MAX_IMAGE_SIZE
          ? `it is over ${MAX_IMAGE_SIZE} pixels on a side`
          : side
            ? ''
            : 'it has no size',
      )
    }
    image.crossOrigin = 'anonymous'
    image.src = url
  })
}

/** Loads a URL. Small uses are drawn into the atlas at their size on screen; large ones get a texture. */
export async function loadPicture(
  url: string,
  signal: AbortSignal,
  atlas: Atlas,
  textures: TextureIds,
): Promise<Picture> {
  const image = await fetchImage(url, signal)
  const { width, height } = image
  const side = Math.max(width, height)
  const isVector = /^data:image\/svg|\.svg([?#]|$)/i.test(url)
  const packed = new Map<number, Region>()
  const large = new Map<number, { source: TextureSource; region: Region }>()
  let version = atlas.version

  const regionAt = (texture: number, [u0, v0]: [number, number], across: number, down: number): Region => ({
    x: 0,
    y: 0,
    width,
    height,
    texture,
    u0,
    v0,
    u1: u0 + across,
    v1: v0 + down,
    turned: false,
  })
  function draw(context: CanvasRenderingContext2D, across: number, down: number): void {
    context.imageSmoothingQuality = 'high'
    context.drawImage(image, 0, 0, across, down)
  }

  return {
    width,
    height,
    region(scale) {
      let size = Math.max(1, Math.round(side * (isVector ? scale : Math.min(1, scale))))
      if (size > MAX_PACKED)
        size = Math.min(MAX_TEXTURE_SIZE, isVector ? 2 ** Math.ceil(Math.log2(size)) : side)
      const across = Math.max(1, Math.round((width * size) / side))
      const down = Math.max(1, Math.round((height * size) / side))
      if (size > MAX_PACKED) {
        if (!large.has(size)) {
          const resource = Object.assign(document.createElement('canvas'), { width: across, height: down })
          draw(resource.getContext('2d')!, across, down)
          const source = new CanvasSource({ resource, autoGenerateMipmaps: true, scaleMode: 'linear' })
          large.set(size, { source, region: regionAt(textures.acquire(source), [0, 0], across, down) })
        }
        return large.get(size)!.region
      }
      if (version !== atlas.version) packed.clear()
      version = atlas.version
      if (!packed.has(size)) {
        packed.set(
          size,
          regionAt(
            atlas.id,
            atlas.add(across, down, (context) => draw(context, across, down)),
            across,
            down,
          ),
        )
      }
      return packed.get(size)
    },
    release() {
      for (const { source, region } of large.values()) {
        textures.release(region.texture)
        textures.retire(source)
      }
      large.clear()
    },
  }
}
