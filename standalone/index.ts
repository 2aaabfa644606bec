// The entry of the two files for a page with no bundler. They hold Solid 1.9, so they pass on what a HUD needs of it.
export * from 'solid-hud'
export {
  ErrorBoundary,
  For,
  Index,
  Match,
  Show,
  Suspense,
  // `Switch` is a widget.
  Switch as SolidSwitch,
  batch,
  children,
  createContext,
  createEffect,
  createMemo,
  createResource,
  createRoot,
  createSelector,
  createSignal,
  mergeProps,
  on,
  onCleanup,
  onMount,
  splitProps,
  startTransition,
  untrack,
  useContext,
} from 'solid-js'
export { createStore, produce, reconcile } from 'solid-js/store'
export { html } from './html'
export { h } from './hyperscript'
