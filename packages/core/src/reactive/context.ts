import {
  type Context as SolidContext,
  createComponent,
  createContext as solidContext,
  getOwner,
  useContext as solidUseContext,
} from 'solid-js'
import { owned } from './owners'
import { type Element, isSolid2 } from './version'

export type Context<T> = SolidContext<T>

/** Solid 2 throws for a context that has no value, so `null` stands for none. */
export function createContext<T>(): Context<T | undefined>
export function createContext<T>(fallback: T): Context<T>
export function createContext<T>(fallback?: T): Context<T> {
  return solidContext((fallback ?? null) as T)
}

function readContext<T>(context: Context<T>): T {
  const value = getOwner() ? solidUseContext(context) : context.defaultValue
  return (value ?? undefined) as T
}

export function useContext<T>(context: Context<T>): T {
  return isSolid2 && !getOwner() ? owned(() => readContext(context)) : readContext(context)
}

type Provider<T> = (props: { value: T; children: Element }) => Element

/** Gives `value` to whatever `children` creates. On Solid 2, nothing is created until the result is read. */
export function provide<T>(context: Context<T>, value: T, children: () => Element): Element {
  const provider = (isSolid2 ? context : (context as { Provider?: unknown }).Provider) as Provider<T>
  return createComponent(provider, {
    value: (value ?? (isSolid2 ? null : value)) as T,
    get children() {
      return children()
    },
  })
}
