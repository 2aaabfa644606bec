import type { ImageSource } from '@solid-hud/core'
import { type JSX, createContext, provide, useContext } from '@solid-hud/core/reactive'
import { type IconSet, type IconSource, findIcon } from './sources'

type Answer = ImageSource | undefined

/** The props of `IconProvider`. A name is sought in `sets`, then by `resolve`, then in the provider around it. */
export interface IconProviderProps {
  /** Iconify sets. */
  sets?: readonly IconSet[] | undefined
  /** Turns one of the game's ids into a URL or a texture, or `undefined` if it is not known. It may return a promise. */
  resolve?:
    | ((name: string, wanted: { size: number; format: string }) => Answer | PromiseLike<Answer>)
    | undefined
  /** The sizes that the game has, in pixels. `resolve` is given the smallest that will look sharp. */
  sizes?: readonly number[] | undefined
  /** The formats to try in turn, until one loads; `['png']` by default. */
  formats?: readonly string[] | undefined
  /** The components that it serves. */
  children?: JSX.Element
}

/** Gives what to try for a name, best first. */
type Finder = (name: string, pixels: number) => IconSource[] | Promise<IconSource[]>

const isPending = (answer: unknown): answer is PromiseLike<Answer> => 'then' in Object(answer)

export const IconContext = /* @__PURE__ */ createContext<Finder>(() => [])

/** Tells the icons inside it what their names mean. */
export function IconProvider(props: IconProviderProps): JSX.Element {
  const outer = useContext(IconContext)
  /** The answers that are on their way, so that a bag full of one item asks for it once. */
  const pending = new Map<string, Promise<Answer>>()

  function ask(name: string, size: number, format: string): Answer | Promise<Answer> {
    const key = JSON.stringify([name, size, format])
    if (pending.has(key)) return pending.get(key)
    const answer = props.resolve?.(name, { size, format })
    if (!isPending(answer)) return answer
    const promise = Promise.resolve(answer).finally(() => pending.delete(key))
    pending.set(key, promise)
    return promise
  }

  const find: Finder = (name, pixels) => {
    const data = findIcon(props.sets ?? [], name)
    if (data) return [data]
    const sizes = [...(props.sizes ?? [])].sort((a, b) => a - b)
    const size = sizes.find((candidate) => candidate >= pixels) ?? sizes.pop() ?? pixels
    const answers = (props.formats ?? ['png']).map((format) => ask(name, size, format))
    function choose(settled: Answer[]): ReturnType<Finder> {
      const found = settled.flatMap((answer) => answer ?? [])
      return found.length ? [...new Set(found)] : outer(name, pixels)
    }
    if (!answers.some(isPending)) return choose(answers as Answer[])
    return Promise.allSettled(answers).then((results) => {
      const settled = results.map((result) => (result.status === 'fulfilled' ? result.value : undefined))
      // One format that fails costs nothing while another is there.
      const failure = results.find((result) => result.status === 'rejected')
      if (failure && !settled.some(Boolean)) throw failure.reason
      return choose(settled)
    })
  }
  return provide(IconContext, find, () => props.children)
}
