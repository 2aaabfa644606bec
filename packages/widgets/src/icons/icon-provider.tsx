import type { ImageSource } from '@solid-hud/core'
import { type JSX, createContext, provide, useContext } from '@solid-hud/core/reactive'
import { type IconSet, type IconSource, findIcon } from './sources'

/** The props of `IconProvider`. A name is sought in `sets`, then by `resolve`, then in the provider around it. */
export interface IconProviderProps {
  /** Iconify sets. */
  sets?: readonly IconSet[] | undefined
  /** Turns one of the game's ids into a URL or a texture, or returns `undefined` if it is not known. */
  resolve?: ((name: string, wanted: { size: number; format: string }) => ImageSource | undefined) | undefined
  /** The sizes that the game has, in pixels. `resolve` is given the smallest that will look sharp. */
  sizes?: readonly number[] | undefined
  /** The formats to try in turn, until one loads; `['png']` by default. */
  formats?: readonly string[] | undefined
  children?: JSX.Element
}

/** Gives what to try for a name, best first. */
type Finder = (name: string, pixels: number) => IconSource[]

export const IconContext = /* @__PURE__ */ createContext<Finder>(() => [])

/** Tells the icons inside it what their names mean. */
export function IconProvider(props: IconProviderProps): JSX.Element {
  const outer = useContext(IconContext)
  const find: Finder = (name, pixels) => {
    const data = findIcon(props.sets ?? [], name)
    if (data) return [data]
    const sizes = [...(props.sizes ?? [])].sort((a, b) => a - b)
    const size = sizes.find((candidate) => candidate >= pixels) ?? sizes.pop() ?? pixels
    const found = (props.formats ?? ['png']).flatMap(
      (format) => props.resolve?.(name, { size, format }) ?? [],
    )
    return found.length ? [...new Set(found)] : outer(name, pixels)
  }
  return provide(IconContext, find, () => props.children)
}
