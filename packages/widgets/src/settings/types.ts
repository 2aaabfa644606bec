import type { Input } from '@solid-hud/nav'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { PlayerFile } from './player-file'

type Leaf = string | number | boolean | null | undefined | readonly unknown[]

/** The dotted paths into some values. */
export type SettingsPath<Values> = Values extends Leaf
  ? never
  : string extends keyof Values
    ? string
    : { [Key in keyof Values & string]-?: Key | `${Key}.${SettingsPath<Values[Key]>}` }[keyof Values & string]

type Member<Values, Key> = Key extends keyof Values
  ? Values[Key] | (string extends keyof Values ? undefined : never)
  : undefined

/** The type of the value at a dotted path. */
export type SettingsValue<Values, Path> = Path extends `${infer Key}.${infer Rest}`
  ? SettingsValue<Member<Values, Key>, Rest>
  : Member<Values, Path>

/** Where settings are kept. `localStorage` fits, and either method may return a promise. */
export interface SettingsStorage {
  /** Gives `null` or `undefined` for a key that holds nothing. */
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  /** Throws or rejects when it cannot store. */
  setItem(key: string, text: string): unknown
  /** Tells of keys that another tab has written or removed, until the returned function is called. `null` is all of them. */
  subscribe?(listener: (key: string | null) => void): () => void
}

/** What a setting may be: one of a list, or what passes a predicate or a synchronous Standard Schema. */
export type SettingRule<Value> = readonly Value[] | ((value: Value) => boolean) | StandardSchemaV1

/** What `createSettings` takes. */
export interface SettingsOptions<Values> {
  /** The key in storage. */
  name: string
  /** Plain data, which gives each setting its type. `{}` holds any keys, and `null` holds any data. */
  defaults: Values
  /** Defaults to `localStorage`, or to memory where there is no such thing. */
  storage?: SettingsStorage | undefined
  /** The version of the game's settings, from 1. Defaults to 1. */
  version?: number
  /** By the version that each leads to. Stored values hold only what the player has changed. */
  migrations?: Record<number, (values: Record<string, unknown>) => Record<string, unknown>>
  /** Rules for single settings, beyond their type. */
  validate?: { [Path in SettingsPath<NoInfer<Values>>]?: SettingRule<SettingsValue<NoInfer<Values>, Path>> }
  /** Whether each change is saved at once. Defaults to true. */
  autoSave?: boolean
  /** Hears of failing storage, and of stored data that could not be used. Defaults to `console.warn`. */
  onError?: ((error: Error) => void) | undefined
}

/** What became of an import. */
export interface SettingsImport {
  /** True when there are no problems. */
  ok: boolean
  /** False when the whole file was refused, and nothing changed. */
  applied: boolean
  /** What was left out and why, each starting with the path where it has one. At most 100. */
  problems: string[]
  /** The paths that this version does not know. They are kept. */
  unknown: string[]
}

/** Reactive, saved settings. A path that the defaults do not have throws. */
export interface Settings<Values> {
  /** A frozen value. A computation that reads it runs again only when that value changes. */
  get<Path extends SettingsPath<Values>>(path: Path): SettingsValue<Values, Path>
  /** All values, frozen and reactive. */
  readonly values: Readonly<Values>
  /** Changes a value or a group. It throws for a bad value, and then changes nothing. */
  set<Path extends SettingsPath<Values>>(path: Path, value: SettingsValue<Values, Path>): void
  /** Props to spread on a widget; with no path, on a form of all the values. */
  bind(): { readonly value: Values; onChange(values: Values): void }
  bind<Path extends SettingsPath<Values>>(
    path: Path,
  ): { readonly value: SettingsValue<Values, Path>; onChange(value: SettingsValue<Values, Path>): void }
  /** Keeps a player's bindings at a path whose default is `{}`, until the returned function is called or the component ends. */
  syncBindings(path: SettingsPath<Values>, input: Input, player?: number): () => void
  /** Restores the defaults of a value, of a group, or of everything. Unknown keys stay. */
  reset(path?: SettingsPath<Values>): void
  /** Saves, and says whether that worked. It never rejects. */
  save(): Promise<boolean>
  /** Drops the changes that have not been saved. */
  revert(): void
  /** Whether there are unsaved changes. Reactive. */
  readonly isDirty: boolean
  /** Resolves once storage has been read. Synchronous storage is read before `createSettings` returns. */
  readonly ready: Promise<void>
  /** Every value, as JSON for a person to edit. */
  export(): string
  /** Takes the values in a file and leaves the others. It never throws. */
  import(file: PlayerFile): SettingsImport
  /** Stops following other tabs, as the end of the component that made the settings does. */
  dispose(): void
}
