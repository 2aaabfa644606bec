import { type Bindings, type Input, bindingsOf, controlNames } from '@solid-hud/nav'
import { messageOf } from '@solid-hud/nav/common'
import { type Json, type JsonObject, isObject } from '../settings/json'
import { type PlayerFile, matchName, readPlayerFile } from '../settings/player-file'
import { adopt, copyOf, rescue } from './rebinding'

const FORMAT = 1
const MOST_PROBLEMS = 100
const MOST_ENTRIES = 1000
const MOST_BINDINGS = 16

/** What became of a file of bindings. */
export interface BindingsImport {
  /** True when there are no problems. */
  ok: boolean
  /** False when the whole file was refused, and nothing changed. */
  applied: boolean
  /** What was left out and why. At most 100. */
  problems: string[]
}

/** A player's bindings as JSON for a person to edit, with a line for each action. */
export function exportBindings(input: Input, player = 0): string {
  const bindings = bindingsOf(input, player)
  const quote = (text: string): string => JSON.stringify(text)
  const sets = input.sets.map((set) => {
    const lines = bindings
      .actions(set)
      .map((action) => `      ${quote(action)}: [${bindings.get(set, action).map(quote).join(', ')}]`)
    return `    ${quote(set)}: {\n${lines.join(',\n')}\n    }`
  })
  return `{\n  "format": ${FORMAT},\n  "bindings": {\n${sets.join(',\n')}\n  }\n}\n`
}

function setsIn(data: JsonObject): JsonObject {
  const member = (name: string): Json | undefined =>
    Object.entries(data).find(([key]) => matchName(key, [name]))?.[1]
  const [format, sets] = [member('format'), member('bindings')]
  if (format === undefined && sets === undefined) return data
  if (format !== undefined && Number(format) !== FORMAT)
    throw new Error(`The file's format is not ${FORMAT}. It may be from a newer version.`)
  if (!isObject(sets)) throw new Error('The file has no bindings.')
  return sets
}

/** Sets the actions that a file names, and returns how many of them there are. */
function readSets(sets: JsonObject, names: readonly string[], copy: Bindings, problems: string[]): number {
  const controls = controlNames()
  const respell = (binding: string): string =>
    binding
      .split('+', 8)
      .map((control) => control.replace(/\s/g, '').replace(/^\w+:/, (device) => device.toLowerCase()))
      .map((control) => matchName(control, controls) ?? control)
      .join('+')

  function readAction(set: string, action: string, given: Json): void {
    const list = typeof given === 'string' ? [given] : given
    if (!Array.isArray(list) || list.length > MOST_BINDINGS) {
      problems.push(`${set}.${action}: Expected a list of at most ${MOST_BINDINGS} bindings.`)
      return
    }
    const good: string[] = []
    // A typo in the only binding leaves the action as it was.
    if (!list.length) copy.set(set, action, good)
    for (const binding of list as Json[]) {
      try {
        if (typeof binding !== 'string' || binding.length > 200)
          throw new Error('Expected a binding, such as "key:Space".')
        copy.set(set, action, [...good, respell(binding)])
        good.push(respell(binding))
      } catch (error) {
        problems.push(`${set}.${action}: ${messageOf(error).replace('solid-hud: ', '')}`)
      }
    }
  }

  let known = 0
  for (const [spelling, group] of Object.entries(sets)) {
    const set = matchName(spelling, names)
    if (set === undefined) problems.push(`${spelling}: There is no such set of actions.`)
    else if (!isObject(group)) problems.push(`${set}: Expected an object of actions.`)
    else
      for (const [name, given] of Object.entries(group)) {
        const action = matchName(name, copy.actions(set))
        if (action === undefined) problems.push(`${set}.${name}: There is no such action.`)
        else {
          known++
          readAction(set, action, given)
        }
      }
  }
  return known
}

/** Takes the actions that a file names, and leaves the others. It never throws, and never strands an essential action. */
export function importBindings(
  input: Input,
  file: PlayerFile,
  { player = 0, essential }: { player?: number | undefined; essential?: readonly string[] | undefined } = {},
): BindingsImport {
  const { data, problems } = readPlayerFile(file)
  let applied = false
  try {
    if (data) {
      const sets = setsIn(data)
      const entries = Object.values(sets).reduce(
        (sum: number, group) => sum + 1 + (isObject(group) ? Object.keys(group).length : 0),
        0,
      )
      if (entries > MOST_ENTRIES) throw new Error(`The file has more than ${MOST_ENTRIES} actions.`)
      const copy = copyOf(input, player)
      if (!readSets(sets, input.sets, copy, problems))
        throw new Error('The file names no action of this game.')
      problems.unshift(...rescue(input, player, copy, essential))
      adopt(input, player, copy)
      applied = true
    }
  } catch (error) {
    problems.unshift(messageOf(error))
  }
  return { ok: !problems.length, applied, problems: problems.slice(0, MOST_PROBLEMS) }
}
