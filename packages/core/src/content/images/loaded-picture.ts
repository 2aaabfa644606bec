import type { Backend, Bitmap, Picture, Region } from '../../contract/backend'

/** The longest side of an image that may be loaded. */
const MAX_IMAGE_SIZE = 8192
/** The longest side of a texture made from one. */
const MAX_TEXTURE_SIZE = 4096
/** An image drawn no larger than this goes into the atlas. */
const MAX_PACKED = 256
const TIMEOUT_MS = 30_000

async function fetchBitmap(backend: Backend, url: string, signal: AbortSignal): Promise<Bitmap> {
  const request = new AbortController()
  const stop = (problem: string): void => request.abort(new Error(problem))
  const timer = setTimeout(() => stop(`no reply came in ${TIMEOUT_MS / 1000} seconds`), TIMEOUT_MS)
  signal.onabort = () => stop('it is no longer needed')
  try {
    return await backend.loadImage(url, request.signal)
  } finally {
    clearTimeout(timer)
    signal.onabort = null
  }
}

/** Loads a URL. Small uses are drawn into the atlas at their size on screen; large ones get a texture. */
export async function loadPicture(backend: Backend, url: string, signal: AbortSignal): Promise<Picture> {
  const bitmap = await fetchBitmap(backend, url, signal)
  const { width, height } = bitmap
  const side = Math.max(width, height)
  if (!(side > 0)) throw new Error('it has no size')
  if (side > MAX_IMAGE_SIZE) throw new Error(`it is over ${MAX_IMAGE_SIZE} pixels on a side`)
  const { isVector } = bitmap
  const packed = new Map<number, Region>()
  const large = new Map<number, { region: Region; release(): void }>()
  let version = backend.atlasVersion

  return {
    width,
    height,
    region(scale) {
      let size = Math.max(1, Math.round(side * (isVector ? scale : Math.min(1, scale))))
      if (size > MAX_PACKED)
        size = Math.min(MAX_TEXTURE_SIZE, isVector ? 2 ** Math.ceil(Math.log2(size)) : side)
      if (version !== backend.atlasVersion) packed.clear()
      version = backend.atlasVersion
      const known = packed.get(size) ?? large.get(size)?.region
      if (known) return known

      const across = Math.max(1, Math.round((width * size) / side))
      const down = Math.max(1, Math.round((height * size) / side))
      const own = size > MAX_PACKED ? bitmap.intoTexture(across, down) : undefined
      const [texture, u0, v0] = own ? [own.texture, 0, 0] : bitmap.intoAtlas(across, down)
      const region = {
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
      }
      if (own) large.set(size, { region, release: own.release })
      else packed.set(size, region)
      return region
    },
    release() {
      for (const { release } of large.values()) release()
      large.clear()
    },
  }
}
