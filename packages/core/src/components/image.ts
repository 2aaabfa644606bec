import type { JSX } from '../reactive/index'
import { runtimeOf } from '../frame/context'
import { setContent } from '../node/tree'
import { ImageContent } from '../content/images/image-content'
import type { ImageSource } from '../contract/style'
import type { NodeProps } from '../contract/node'
import { bindProp, bindProps, createNode, finishNode } from './bind'

/** The props of `Image`. */
export interface ImageProps extends NodeProps {
  /** A URL or a Pixi texture. */
  src: ImageSource | undefined
  /** The picture is ready. */
  onLoad?: ((size: { width: number; height: number }) => void) | undefined
  /** It could not be loaded. Given this, the HUD's `onError` is not told. */
  onError?: ((error: Error) => void) | undefined
}

/** A picture. With no size in its style, it takes its own. */
export function Image(props: ImageProps): JSX.Element {
  const node = createNode('<Image>', 'image')
  let onLoad: ImageProps['onLoad']
  let onError: ImageProps['onError']
  const content: ImageContent = new ImageContent(node, runtimeOf(node).images, (error) => {
    const { picture } = content.use
    if (error) node.runtime.guard(onError, error)
    else if (picture) node.runtime.guard(onLoad, { width: picture.width, height: picture.height })
    return !!onError
  })
  setContent(node, content)
  bindProps(node, props)
  bindProp(props, 'onLoad', (handler) => {
    onLoad = handler
  })
  bindProp(props, 'onError', (handler) => {
    onError = handler
  })
  bindProp(props, 'src', (source) => content.use.set(source))
  return finishNode(node, props)
}
