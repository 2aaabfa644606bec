// Has the browser fetch and decode a picture, and finds out whether it is a vector drawing.

const REQUEST_FAULT = 'the request failed, or the reply is no image'
const DATA_FAULT = "it is no image, or the page's Content Security Policy needs `data:` in its img-src"

const SVG_TYPE = 'image/svg+xml'
const RASTER_NAME = /^[^?#]*\.(png|apng|jpe?g|webp|avif|gif|bmp|ico)($|[?#])/i
const SVG_NAME = /^[^?#]*\.svg($|[?#])/i
/** Of all the formats, only SVG starts with a tag. The comments and declarations before its root come first. */
const SVG_TEXT = /^\s*<(svg|\?xml|!--|!DOCTYPE svg)/i
const SNIFFED_BYTES = 256

export interface LoadedImage {
  readonly image: HTMLImageElement
  readonly isVector: boolean
}

function decode(url: string, signal: AbortSignal): Promise<HTMLImageElement> {
  const image = new Image()
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    signal.onabort = () => {
      image.src = ''
      reject(signal.reason)
    }
    image.onerror = () => reject(new Error(url.startsWith('data:') ? DATA_FAULT : REQUEST_FAULT))
    image.onload = () => resolve(image)
    image.crossOrigin = 'anonymous'
    image.src = url
  })
}

/** The file at a URL if it holds SVG. A page's policy may forbid the request, and then it counts as something else. */
async function fetchSvg(url: string, signal: AbortSignal): Promise<Blob | undefined> {
  try {
    const reply = await fetch(url, { signal, cache: 'force-cache' })
    const file = await reply.blob()
    return reply.ok && SVG_TEXT.test(await file.slice(0, SNIFFED_BYTES).text()) ? file : undefined
  } catch {
    return undefined
  }
}

/** A browser tells the raster formats by their content, but takes SVG only if it is served as that. */
async function decodeMislabelled(url: string, signal: AbortSignal, fault: unknown): Promise<LoadedImage> {
  const file =
    RASTER_NAME.test(url) || url.startsWith('data:image/') ? undefined : await fetchSvg(url, signal)
  if (!file || file.type.startsWith(SVG_TYPE)) throw fault
  const image = await decode(`data:${SVG_TYPE},${encodeURIComponent(await file.text())}`, signal)
  return { image, isVector: true }
}

/** An image does not say what it was made from. Only where its URL does not say either is the file read again. */
async function isVector(url: string, signal: AbortSignal): Promise<boolean> {
  if (url.startsWith('data:')) return url.toLowerCase().startsWith(`data:${SVG_TYPE}`)
  if (RASTER_NAME.test(url)) return false
  return SVG_NAME.test(url) || !!(await fetchSvg(url, signal))
}

export async function loadImage(url: string, signal: AbortSignal): Promise<LoadedImage> {
  let image: HTMLImageElement
  try {
    image = await decode(url, signal)
  } catch (fault) {
    return decodeMislabelled(url, signal, fault)
  }
  return { image, isVector: await isVector(url, signal) }
}
