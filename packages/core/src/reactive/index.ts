// All that the packages use of Solid, the compiler's helpers included. Nothing outside this folder imports it.
import type { Element as SolidElement } from './version'

export { $PROXY, For, Match, Show, Switch, children, createUniqueId, mapArray, untrack } from 'solid-js'
export type { Accessor, Signal } from 'solid-js'
export { type Context, createContext, provide, useContext } from './context'
export { afterMount, bind, bindRepeatable, effect, watch } from './effects'
export { ErrorBoundary, Index, createComponent, memo } from './flow'
export { batch, drive, flush } from './flush'
export { endWithOwner, isolate, onCleanup, onRemoved } from './lifetime'
export { hasOwner, rootsHere, unowned, withPresentOwner } from './owners'
export { hasGetter, hasProp, isLive, isProxy, split, withDefaults, withDefaults as mergeProps } from './props'
export { type Roots, createRoots, mountRoot, provideWithin } from './root'
export {
  type Trigger,
  createMemo,
  createReaction,
  createSignal,
  createTrigger,
  isReactive,
  peek,
} from './signals'
export { isSolid2, loadSolid } from './version'

/** Solid 2 keeps its `JSX` in the DOM's package, so this one names the one type that we need. */
export declare namespace JSX {
  type Element = SolidElement
}
