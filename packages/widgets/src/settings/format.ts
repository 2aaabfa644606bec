import { messageOf } from '@solid-hud/nav/common'
import { type JsonObject, isObject, toJson } from './json'
import { type PlayerFile, matchName, readPlayerFile } from './player-file'
import type { SettingsOptions } from './types'

/** The version of the envelope, as opposed to that of the game's values. */
const FORMAT = 1

/** What a file holds, brought up to this version. */
export interface Contents {
  /** The envelope as found, so that its unknown keys can be written back. */
  readonly envelope: JsonObject
  readonly values: JsonObject
  readonly problems: string[]
}

/** Reads and writes the files of one version of a game's settings. */
export class Format {
  private readonly version: number

  constructor(private readonly options: Pick<SettingsOptions<object>, 'version' | 'migrations'>) {
    this.version = options.version ?? 1
    if (!Number.isSafeInteger(this.version) || this.version < 1) {
      throw new Error('solid-hud: The version of settings must be a whole number from 1.')
    }
  }

  write(values: JsonObject, envelope: JsonObject = {}, indent?: number): string {
    return JSON.stringify({ ...envelope, format: FORMAT, version: this.version, values }, null, indent)
  }

  /** Throws, with the reason, for a file that cannot be used. `bare` accepts values with no envelope. */
  read(file: PlayerFile, bare: boolean): Contents {
    const { data, problems } = readPlayerFile(file)
    if (!data) throw new Error(problems[0])
    const [format, version, values] = ['format', 'version', 'values'].map(
      (name) => data[Object.keys(data).find((key) => matchName(key, [name])) ?? name],
    )
    if (format === undefined || values === undefined) {
      if (bare && (format === undefined || version === undefined))
        return { envelope: {}, values: data, problems }
      throw new Error('It has no "format" and "values".')
    }
    const [formatNumber, from] = [format, version].map((value) =>
      typeof value === 'string' ? Number(value) : value,
    ) as number[]
    if (formatNumber! > FORMAT || from! > this.version)
      throw new Error('It is from a newer version of the game.')
    if (formatNumber !== FORMAT || !Number.isInteger(from) || from! < 1 || !isObject(values)) {
      throw new Error('Its "format", "version" or "values" is damaged.')
    }
    return {
      envelope: data,
      values: this.migrate(values, from!),
      problems: problems.map((text) => text.replace(/^values\./i, '')),
    }
  }

  private migrate(values: JsonObject, from: number): JsonObject {
    // Whole-number keys are listed in rising order.
    for (const [to, migration] of Object.entries(this.options.migrations ?? {})) {
      if (Number(to) <= from || Number(to) > this.version) continue
      try {
        const next = toJson(migration(structuredClone(values)), 1)
        if (!isObject(next)) throw new Error('It must return an object.')
        values = next
      } catch (cause) {
        throw new Error(`The migration to version ${to} failed. ${messageOf(cause)}`, { cause })
      }
    }
    return values
  }
}
