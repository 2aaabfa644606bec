import type { RawStyle } from '../node/groups/styling'
import type { Node } from '../node/node'
import { VARIANTS } from './flatten'
import { isObject } from './values'

function urlOf(value: unknown): string | undefined {
  const source = isObject(value) && value.kind === 'image' ? value.source : value
  return typeof source === 'string' && source !== 'none' ? source : undefined
}

const hasPicture = (style: unknown): style is RawStyle =>
  isObject(style) && (!!style.backgroundImage || !!style.maskImage)

/** The URLs of a node's backgrounds and masks in all its states, if any variant has a picture. */
export function stateUrls({ style: { given } }: Node): string[] | undefined {
  const { hovered, focused, pressed, disabled } = given
  if (!hasPicture(hovered) && !hasPicture(focused) && !hasPicture(pressed) && !hasPicture(disabled))
    return undefined
  const styles = [given, ...VARIANTS.map((name) => given[name])].filter(hasPicture)
  const urls = styles.flatMap((style) => [urlOf(style.backgroundImage), urlOf(style.maskImage)])
  return urls.filter((url) => url !== undefined)
}
