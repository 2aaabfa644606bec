// Reports the paint properties that would do nothing to what a node shows.
import { WHITE } from '../node/look'
import type { Node } from '../node/node'
import { VARIANTS } from '../style/flatten'
import { isSwept, isTrimmed } from './crop'
import { edgesOf } from './picture'

/** Whether its style has a background picture in any state, or has taken one away with `'none'`. */
function mayHavePicture({ style: { given, look } }: Node): boolean {
  const inState = (name: string): boolean => 'backgroundImage' in ((given[name] ?? {}) as object)
  return !!look.backgroundImage || 'backgroundImage' in given || VARIANTS.some(inState)
}

/** A node that paints nothing yet may be waiting for the picture that these are meant for, so it is not reported. */
export function reportUnused(node: Node, paints: boolean): void {
  const { runtime, kind } = node
  const { look } = node.style
  if (kind === 'pixi' && (isTrimmed(look) || isSwept(look)))
    runtime.complain(
      node,
      'trim',
      "trim and sweep cannot crop a Pixi object. Use overflow: 'hidden' or a maskImage",
    )
  if (look.maskImage && look.backdropFilter.length && isTrimmed(look))
    runtime.complain(
      node,
      'trim',
      "trim does nothing here: it cannot crop a masked backdropFilter. Use overflow: 'hidden' around it",
    )
  if (look.objectFit !== 'fill' && edgesOf(look, undefined))
    runtime.complain(
      node,
      'objectFit',
      'style.objectFit does nothing here: the picture is sliced or repeated',
    )
  if (
    (look.tint === WHITE && look.objectFit === 'fill') ||
    kind === 'image' ||
    !paints ||
    mayHavePicture(node)
  )
    return
  if (look.tint !== WHITE && kind !== 'pixi')
    runtime.complain(
      node,
      'tint',
      "style.tint does nothing here: it multiplies a picture. Use filter: 'tint(…)'",
    )
  if (look.objectFit !== 'fill')
    runtime.complain(node, 'objectFit', 'style.objectFit does nothing here: it places a picture')
}
