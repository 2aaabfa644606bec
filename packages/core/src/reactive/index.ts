// All that the packages use of Solid. Nothing outside this folder imports it.
export {
  $PROXY,
  For,
  Index,
  Match,
  Show,
  Switch,
  ErrorBoundary,
  children,
  createComponent,
  createContext,
  createMemo,
  createReaction,
  createSignal,
  createUniqueId,
  getListener,
  getOwner,
  indexArray,
  mapArray,
  untrack,
  useContext,
} from 'solid-js'
export type { Accessor, Context, JSX, Signal } from 'solid-js'
export * from './compat'
export * from './lifetime'
