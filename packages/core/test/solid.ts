// The calls that a game spells differently in Solid 1.9 and 2, so that one test can run on both.
import * as solidModule from 'solid-js'
import * as Store from 'solid-js/store'

/** A copy, since the linter knows only the names of one version. */
const Solid = { ...solidModule }

export const isSolid2 = 'flush' in Solid

/** Shows what has been written, as Solid 1.9 does by itself. */
export const flush = () => Solid.flush?.()

export const batch = Solid.batch ?? Solid.flush
export const Suspense = Solid.Suspense ?? Solid.Loading
export const Index = Solid.Index ?? ((props) => Solid.For(Solid.merge(props, { keyed: false })))
export const providerOf = (context) => context.Provider ?? context

export function ErrorBoundary(props) {
  if (!isSolid2) return Solid.ErrorBoundary(props)
  return Solid.Errored(Solid.merge(props, { fallback: (error) => props.fallback(Solid.untrack(error)) }))
}

/** An effect in two steps. */
export function createEffect(read, act = () => {}) {
  if (!isSolid2) Solid.createEffect(Solid.on(read, (value) => act(value)))
  else
    Solid.createEffect(read, (value) => {
      act(value)
    })
}

/** A value that loads, and loads again whenever `source` gives another that is not false. */
export function createAsync(source, load) {
  if (!isSolid2) return Solid.createResource(source, load)[0]
  return Solid.createMemo(() => (source() === false ? undefined : load(source())))
}

/** In Solid 2, every write that leads to loading is a transition. */
export const startTransition = Solid.startTransition ?? (async (write) => write())

/** Makes a draft equal `next`. The `reconcile` of Solid 2.0.5 keeps an item of a list that should become null. */
export const reconcile = (next) => (isSolid2 ? (draft) => Object.assign(draft, next) : Store.reconcile(next))

/** A store whose setter takes a function that changes a draft. */
export function createStore(first) {
  const [store, set] = Store.createStore(first)
  function change(edit) {
    const editOnly = (draft) => {
      edit(draft)
    }
    set(isSolid2 ? editOnly : Store.produce(editOnly))
  }
  return [store, change]
}
