import { Listeners, createReporter, messageOf } from '@solid-hud/nav/common'
import { endWithOwner } from '@solid-hud/core/reactive'
import { defaultStorage } from './default-storage'
import { Format } from './format'
import {
  type Change,
  type Json,
  type JsonObject,
  type Keys,
  MOST_BYTES,
  isObject,
  isSame,
  toJson,
  valueAt,
  withChanges,
} from './json'
import { Persistence } from './persistence'
import type { PlayerFile } from './player-file'
import { ReactiveValues } from './reactive-values'
import { Shape } from './shape'
import { syncBindings } from './sync-bindings'
import type { Settings, SettingsImport, SettingsOptions } from './types'

const MOST_PROBLEMS = 100

/** Goes down through objects, so that two tabs can change different entries of one setting. */
function differences(keys: Keys, before: Json | undefined, after: Json | undefined): Change[] {
  if (isSame(before, after)) return []
  if (!isObject(before) || !isObject(after)) return [[keys, after]]
  const names = new Set([...Object.keys(before), ...Object.keys(after)])
  return [...names].flatMap((name) =>
    differences([...keys, name], valueAt(before, [name]), valueAt(after, [name])),
  )
}

/**
 * Makes reactive, typed settings that are saved across visits. It needs no HUD.
 *
 * @example
 * ```tsx
 * const settings = createSettings({ name: 'my-game', defaults: { volume: 80 } })
 * settings.set('volume', 50)
 * const slider = <Slider label="Volume" {...settings.bind('volume')} />
 * ```
 */
export function createSettings<Values extends object>(options: SettingsOptions<Values>): Settings<Values> {
  const { name, storage = defaultStorage(), autoSave = true } = options
  const onError = createReporter(options.onError ?? console.warn)
  if (typeof name !== 'string' || !name) throw new Error('solid-hud: Settings need a name.')
  const shape = new Shape(options.defaults, options.validate)
  const format = new Format(options)
  const view = new ReactiveValues(shape.defaults)
  const persistence = new Persistence(name, storage, format, { onChange: refresh, report })
  const listeners = new Listeners<() => void>((error) => report('a listener failed.', error))
  const reported = new Set<string>()
  let hasLoaded = false

  /** Each fault is told once, since a slider would otherwise repeat it every frame. */
  function report(message: string, cause?: unknown): void {
    if (reported.has(message) || reported.size >= MOST_PROBLEMS) return
    reported.add(message)
    onError(new Error(`solid-hud: Settings "${name}": ${message}`, { cause }))
  }

  function refresh(): void {
    const { known, problems } = shape.sort(persistence.values, [], true)
    view.replace(withChanges(shape.defaults, known), persistence.isDirty)
    for (const problem of problems) report(problem)
    listeners.emit(undefined)
  }

  function exportOf(stored: JsonObject): string {
    const { known, unknown } = shape.sort(stored, [], true)
    return format.write(withChanges(shape.defaults, [...known, ...unknown]), {}, 2)
  }

  function commit(changes: readonly Change[]): void {
    if (!changes.length) return
    // Whatever is accepted must fit in a file that can be imported again.
    const size = new TextEncoder().encode(exportOf(withChanges(persistence.values, changes))).length
    if (size > MOST_BYTES) throw new Error(`The settings would be over ${MOST_BYTES} bytes.`)
    persistence.change(changes)
    if (autoSave) void persistence.save()
  }

  /** What to store so that single settings come to have these values. A default is stored as nothing. */
  function changesFor(wanted: readonly Change[]): Change[] {
    const stored = persistence.values
    return wanted.flatMap(([keys, value]): Change[] => {
      const [was, shown, fallback] = [stored, view.current, shape.defaults].map((root) => valueAt(root, keys))
      if (isObject(fallback) && isSame(was ?? fallback, shown) && !isSame(value, shown))
        return differences(keys, shown, value)
      // Until storage has been read, what shows may not be what is stored.
      if (hasLoaded && isSame(value, shown)) return []
      return [[keys, isSame(value, fallback) ? undefined : value]]
    })
  }

  function write(path: string | undefined, value: unknown): void {
    const { keys, depth } = path === undefined ? { keys: [], depth: 0 } : shape.locate(path)
    const known = keys.slice(0, depth)
    try {
      const isEntry = depth < keys.length
      let data = isEntry && value === undefined ? undefined : toJson(value, keys.length + 1)
      if (isEntry) data = valueAt(withChanges(view.current, [[keys, data]]), known)
      const sorted = shape.sort(data!, known, false)
      const [problem] = [
        ...sorted.problems,
        ...sorted.unknown.map(([at]) => `${at.join('.')}: There is no such setting.`),
      ]
      if (problem) throw new Error(problem)
      commit(changesFor(sorted.known))
    } catch (cause) {
      throw new Error(`solid-hud: Cannot set "${path ?? name}". ${messageOf(cause)}`, { cause })
    }
  }

  function importFile(file: PlayerFile): SettingsImport {
    try {
      const contents = format.read(file, true)
      const { known, unknown, problems } = shape.sort(toJson(contents.values, 1), [], true)
      const stored = persistence.values
      commit([
        ...changesFor(known),
        ...unknown.filter(([keys, value]) => !isSame(value, valueAt(stored, keys))),
      ])
      const all = [...contents.problems, ...problems].slice(0, MOST_PROBLEMS)
      return {
        ok: !all.length,
        applied: true,
        problems: all,
        unknown: unknown.map(([keys]) => keys.join('.')),
      }
    } catch (error) {
      return { ok: false, applied: false, problems: [messageOf(error)], unknown: [] }
    }
  }

  /** A form reports its open tab among its values. That is a setting only where the defaults have it. */
  function withoutTab(path: string | undefined, value: unknown): unknown {
    if (!isObject(value) || !('active_tab' in value)) return value
    const fallback = valueAt(shape.defaults, path?.split('.') ?? [])
    const unknown = ['active_tab', 'active_tab_index'].filter((key) => valueAt(fallback, [key]) === undefined)
    return withChanges(
      value,
      unknown.map((key) => [[key], undefined]),
    )
  }

  const read = (path?: string): Json | undefined =>
    view.read(path === undefined ? [] : shape.locate(path).keys)
  const ready = persistence.load().then(() => {
    hasLoaded = true
  })
  hasLoaded = !persistence.isAsynchronous
  const unsubscribe = storage.subscribe?.((key) => {
    if (key === null || key === name || key.startsWith(`${name}#`)) void persistence.load()
  })

  return {
    ready,
    get: (path) => read(path) as never,
    set: write,
    get values() {
      return read() as Values
    },
    get isDirty() {
      return view.isDirty
    },
    bind(path?: string) {
      if (path !== undefined) shape.locate(path)
      return {
        get value() {
          return read(path) as never
        },
        onChange: (value: unknown) => write(path, withoutTab(path, value)),
      }
    },
    syncBindings(path, input, player = 0) {
      const { keys } = shape.locate(path)
      const stop = syncBindings(
        {
          read: () => valueAt(view.current, keys),
          write: (data) => write(path, data),
          subscribe: (listener) => listeners.add(listener),
          report: (problem) => report(`${path}.${problem}`),
        },
        input,
        player,
      )
      return endWithOwner(stop)
    },
    reset: (path) =>
      commit(
        shape.leaves(path === undefined ? [] : shape.locate(path).keys).map((keys) => [keys, undefined]),
      ),
    save: () => persistence.save(),
    revert: () => persistence.revert(),
    export: () => exportOf(persistence.values),
    import: importFile,
    dispose: endWithOwner(() => unsubscribe?.()),
  }
}
