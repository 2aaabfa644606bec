import { Flipbook, type ImageFrames, type PlayOptions, framesOf, sourceOf } from '../content/images/flipbook'
import { ImageContent } from '../content/images/image-content'
import { WarmImages } from '../content/images/warm-images'
import type { NodeProps } from '../contract/node'
import type { ImageSource } from '../contract/style'
import { runtimeOf } from '../frame/context'
import type { Node } from '../node/node'
import { setContent } from '../node/tree'
import type { JSX } from '../reactive/index'
import { bindProp, bindProps, createNode, finishNode } from './bind'

/** The props of `Image`. */
export interface ImageProps extends NodeProps, PlayOptions {
  /** A URL or a Pixi texture. A list of them, or a GIF as Pixi loads it, is played on the HUD's clock. */
  src: ImageSource | ImageFrames | undefined
  /** The picture, or the first frame, is ready. */
  onLoad?: ((size: { width: number; height: number }) => void) | undefined
  /** It could not be loaded. Given this, the HUD's `onError` is not told. */
  onError?: ((error: Error) => void) | undefined
  /** Frames that do not loop have been played to their end. */
  onEnd?: (() => void) | undefined
}

/** Plays frames in an image, once all have loaded. Returns the function that stops it. */
function play(node: Node, content: ImageContent, book: Flipbook, own: Omit<ImageProps, 'src'>): () => void {
  const runtime = runtimeOf(node)
  const warm = new WarmImages(runtime.images, () => {})
  let isReady = false
  warm.set(book.frames.map(sourceOf))
  content.use.set(sourceOf(book.frames[0]!))
  const stopClock = runtime.beforeLayout.add((deltaMs) => {
    isReady ||= warm.isSettled
    if (!isReady) return
    const { hasEnded } = book
    book.step(runtime.screen.reducedMotion ? Infinity : deltaMs, own)
    if (node.visible) content.use.set(sourceOf(book.frames[book.index]!))
    if (book.hasEnded && !hasEnded) runtime.guard(own.onEnd)
  })
  return () => {
    stopClock()
    warm.set([])
  }
}

const areSame = (a: Flipbook['frames'], b: Flipbook['frames']): boolean =>
  a.length === b.length && a.every((frame, index) => sourceOf(frame) === sourceOf(b[index]!))

const OWN_PROPS = ['onLoad', 'onError', 'onEnd', 'loop', 'paused'] as const

/**
 * A picture, or frames that are played. With no size in its style, it takes its own.
 *
 * @example
 * ```tsx
 * <Image src="/hero.png" style={{ width: 64, height: 64 }} />
 * ```
 */
export function Image(props: ImageProps): JSX.Element {
  const node = createNode('<Image>', 'image')
  const { runtime } = node
  const own: Record<string, unknown> & Omit<ImageProps, 'src'> = {}
  let book: Flipbook | undefined
  let isAnnounced = false
  const content: ImageContent = new ImageContent(node, runtimeOf(node).images, (error) => {
    const picture = content.use.loaded
    if (error) runtime.guard(own.onError, error)
    else if (picture && !(book && isAnnounced)) {
      isAnnounced = true
      runtime.guard(own.onLoad, { width: picture.width, height: picture.height })
    }
    return !!own.onError
  })
  setContent(node, content)
  bindProps(node, props)
  for (const name of OWN_PROPS) {
    bindProp(props, name, (value) => {
      own[name as string] = value
    })
  }
  bindProp(props, 'frameRate', (rate) => {
    const isValid = rate === undefined || (Number.isFinite(rate) && rate >= 0)
    if (!isValid) runtime.complain(node, 'frameRate', 'frameRate must be a number, from 0 up')
    own.frameRate = isValid ? rate : undefined
  })
  bindProp(props, 'src', (src) => {
    const frames = framesOf(src)
    // A list that is written in the JSX is a new one each time that it is read.
    if (frames && book && areSame(frames, book.frames)) return
    const stopFormer = content.stopPlaying
    isAnnounced = false
    book = frames?.length ? new Flipbook(frames) : undefined
    content.stopPlaying = book && play(node, content, book, own)
    if (!book) content.use.set(frames ? undefined : (src as ImageSource | undefined))
    stopFormer?.()
  })
  return finishNode(node, props)
}
