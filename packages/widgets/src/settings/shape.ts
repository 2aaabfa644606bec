import { messageOf } from '@solid-hud/nav/common'
import { type Change, type Json, type JsonObject, type Keys, isObject, isSame, toJson, valueAt } from './json'
import { matchName, parseNumber } from './player-file'
import type { SettingRule } from './types'

/** Some data, sorted against the defaults. */
export interface Sorted {
  readonly known: Change[]
  readonly unknown: Change[]
  readonly problems: string[]
}

/** An object of defaults is a group of settings; an empty one is a single setting that holds any keys. */
function isGroup(fallback: Json | undefined): fallback is JsonObject {
  return isObject(fallback) && Object.keys(fallback).length > 0
}

function kindOf(value: Json): string {
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : value ? 'an object' : 'null'
  return typeof value === 'string' ? 'text' : typeof value === 'number' ? 'a number' : 'true or false'
}

function asTypeOf(fallback: Json, value: Json, lenient: boolean): Json {
  if (Array.isArray(fallback) && Array.isArray(value)) {
    const isUniform = fallback.length > 0 && fallback.every((item) => kindOf(item) === kindOf(fallback[0]))
    return isUniform ? value.map((item) => asTypeOf(fallback[0], item, lenient)) : value
  }
  if (fallback === null || kindOf(fallback) === kindOf(value)) return value
  if (lenient && typeof value === 'string') {
    const text = value.trim().toLowerCase()
    if (typeof fallback === 'number' && parseNumber(text) !== undefined) return Number(text)
    if (typeof fallback === 'boolean' && (text === 'true' || text === 'false')) return text === 'true'
  }
  if (lenient && typeof fallback === 'string' && Number.isSafeInteger(value)) return String(value)
  throw new Error(`Expected ${kindOf(fallback)}, not ${JSON.stringify(value).slice(0, 40)}.`)
}

function underRule(rule: SettingRule<Json> | undefined, value: Json, lenient: boolean): Json {
  if (!rule) return value
  if ('~standard' in rule) {
    const result = rule['~standard'].validate(value)
    if (result instanceof Promise) throw new Error('Its schema must be synchronous.')
    if (result.issues) throw new Error(result.issues[0]?.message)
  } else if (typeof rule === 'function') {
    if (!rule(value)) throw new Error(`${JSON.stringify(value).slice(0, 40)} is not allowed.`)
  } else if (!rule.some((choice) => isSame(choice, value))) {
    const match =
      lenient &&
      typeof value === 'string' &&
      matchName(
        value,
        rule.filter((choice) => typeof choice === 'string'),
      )
    if (match) return match
    throw new Error(`Expected one of ${rule.join(', ')}.`)
  }
  return value
}

/** The settings that there are, and what each may hold. */
export class Shape {
  readonly defaults: JsonObject
  private readonly rules: Map<string, SettingRule<Json>>

  constructor(defaults: unknown, rules: object = {}) {
    try {
      if (!isObject(defaults)) throw new Error('Expected an object.')
      this.defaults = toJson(defaults, 1) as JsonObject
    } catch (error) {
      throw new Error(`solid-hud: The defaults of settings must be plain data. ${messageOf(error)}`)
    }
    const dotted = this.leaves([])
      .flat()
      .find((key) => key.includes('.'))
    if (dotted) throw new Error(`solid-hud: The setting "${dotted}" has a dot in its name. Nest it instead.`)
    this.rules = new Map(Object.entries(rules))
    for (const path of this.rules.keys()) {
      if (this.leaves([]).some((keys) => keys.join('.') === path)) continue
      throw new Error(`solid-hud: There is a rule for "${path}", which is not a single setting.`)
    }
  }

  /** Splits a path, and counts the keys that the defaults have; any others lead into a setting's own data. */
  locate(path: string): { keys: Keys; depth: number } {
    const keys = String(path).split('.')
    let fallback: Json = this.defaults
    let depth = 0
    for (; depth < keys.length; depth++) {
      const next = valueAt(fallback, [keys[depth]!])
      if (next === undefined) break
      fallback = next
    }
    const isOpen = depth > 0 && (fallback === null || (isObject(fallback) && !isGroup(fallback)))
    if (depth === keys.length || isOpen) return { keys, depth }
    const choices = isGroup(fallback) ? ` Expected one of: ${Object.keys(fallback).join(', ')}.` : ''
    throw new Error(`solid-hud: Unknown setting "${path}".${choices}`)
  }

  /** The single settings at or under some keys. */
  leaves(keys: Keys): Keys[] {
    const fallback = valueAt(this.defaults, keys)
    if (keys.length && !isGroup(fallback)) return [keys]
    return Object.keys(fallback!).flatMap((key) => this.leaves([...keys, key]))
  }

  /** Sorts data into single settings. `lenient` accepts a player's spellings. */
  sort(
    data: Json,
    keys: Keys,
    lenient: boolean,
    into: Sorted = { known: [], unknown: [], problems: [] },
  ): Sorted {
    const fallback = valueAt(this.defaults, keys)!
    const path = keys.join('.')
    try {
      const rule = this.rules.get(path)
      // Choices can mix types, as with 30, 60 and "unlimited".
      const value = Array.isArray(rule) && rule.includes(data) ? data : asTypeOf(fallback, data, lenient)
      if (keys.length && !isGroup(fallback)) {
        into.known.push([keys, toJson(underRule(rule, value, lenient), keys.length + 1)])
        return into
      }
      const names = Object.keys(fallback!)
      for (const [key, item] of Object.entries(value as JsonObject)) {
        const name = matchName(key, names)
        const isMeant =
          name === key || (lenient && name !== undefined && !Object.hasOwn(value as JsonObject, name))
        if (isMeant) this.sort(item, [...keys, name], lenient, into)
        else into.unknown.push([[...keys, key], item])
      }
    } catch (error) {
      into.problems.push(`${path}: ${messageOf(error)}`)
    }
    return into
  }
}
