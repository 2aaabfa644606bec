// Components and control flow, as Solid 1.9 has them.
import { type Accessor, For, createComponent as solidComponent, untrack } from 'solid-js'
import { owned } from './owners'
import { createMemo } from './signals'
import { type Element, isSolid2, solid1, solid2 } from './version'

/** Calls one of our own components. Solid 2 would warn of each prop that it reads once, on purpose. */
export function createComponent<Props extends object>(
  component: (props: Props) => Element,
  props: Props,
): Element {
  if (!isSolid2) return solidComponent(component as (props: object) => Element, props)
  return owned(() => untrack(() => component(props)))
}

/** What the compiler wraps a condition in. */
export const memo = <T>(compute: () => T): Accessor<T> => createMemo(() => compute())

interface IndexProps<Item> {
  each: readonly Item[] | undefined | null | false
  fallback?: Element
  children: (item: Accessor<Item>, index: number) => Element
}

/** A row for each position in a list. */
export function Index<Item>(props: IndexProps<Item>): Element {
  if (!isSolid2) return solid1.Index!(props)
  const unkeyed = Object.create(props, { keyed: { value: false } }) as Parameters<typeof For>[0]
  return For(unkeyed)
}

interface ErrorBoundaryProps {
  fallback: (error: unknown, reset: () => void) => Element
  children: Element
}

/** Shows `fallback` in place of children that throw. */
export function ErrorBoundary(props: ErrorBoundaryProps): Element {
  if (!isSolid2) return solid1.ErrorBoundary!(props)
  const shown = solid2.createErrorBoundary!(
    () => props.children,
    (error, reset) => {
      const failure = error()
      return untrack(() => props.fallback(failure, reset))
    },
  )
  return shown as unknown as Element
}
