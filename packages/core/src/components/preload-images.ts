import { type ImageStore, loadProblem } from '../content/images/image-store'
import type { Hud } from '../contract/hud'
import { runtimeOf } from '../frame/context'
import type { Node } from '../node/node'

/** Resolves with the error, or with nothing once the picture has loaded or is no longer wanted. */
function preload(images: ImageStore, url: string): Promise<Error | undefined> {
  return new Promise((resolve) => {
    function unpin(): void {
      images.pins.delete(unpin)
      images.release(entry, changed)
      resolve(undefined)
    }
    function changed(): void {
      if (entry.picture) resolve(undefined)
      if (!entry.error) return
      resolve(new Error(loadProblem('the picture', entry), { cause: entry.error }))
      unpin()
    }
    const entry = images.acquire(url, changed)
    images.pins.add(unpin)
    changed()
  })
}

/**
 * Loads pictures before they are shown, so that each appears in its first frame. They stay loaded until
 * `hud.clearImageCache()`. Once all have been tried, it rejects if any failed, and names those.
 */
export async function preloadImages(hud: Hud, urls: Iterable<string>): Promise<void> {
  const list = typeof urls === 'string' ? [urls] : [...urls]
  if (list.some((url) => typeof url !== 'string' || !url))
    throw new TypeError('solid-hud: preloadImages takes URLs. A texture needs no loading.')
  const root = hud.root as Node
  if (root.destroyed) throw new Error('solid-hud: this HUD has been destroyed, so it can load no pictures.')
  const { images } = runtimeOf(root)
  const loads = list.map((url) => preload(images, url))
  // A loading screen may run no frames.
  images.update(0)
  const errors = (await Promise.all(loads)).filter((error) => error !== undefined)
  if (!errors.length) return
  throw new Error(`solid-hud: ${errors.map(({ message }) => message).join('; ')}.`, {
    cause: errors[0]!.cause,
  })
}
