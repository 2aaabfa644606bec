import type { ImageSource } from '@solid-hud/core'

interface IconGeometry {
  /** The left edge of the SVG's view box; 0 by default. */
  left?: number
  /** The top edge of the view box; 0 by default. */
  top?: number
  /** The width of the view box; 16 by default. */
  width?: number
  /** The height of the view box; 16 by default. */
  height?: number
  /** Quarter turns, clockwise. */
  rotate?: number
  /** Mirrors it from left to right. False by default. */
  hFlip?: boolean
  /** Mirrors it from top to bottom. False by default. */
  vFlip?: boolean
}

/** One icon in Iconify's format. */
export interface IconData extends IconGeometry {
  /** The SVG inside the `svg` element. */
  body: string
}

/** A set in Iconify's format, such as `icons` from `@iconify-json/game-icons`. */
export interface IconSet extends IconGeometry {
  /** The set's name. An icon is found as `name` or as `prefix:name`. */
  prefix: string
  /** Each icon's SVG and size, by name. */
  icons: Record<string, IconData>
  /** Other names for icons. `parent` is the name of the one that is meant. */
  aliases?: Record<string, IconGeometry & { parent: string }>
}

/** A URL, a texture, Iconify data, or a name. A string with no `/` or `.` in it is a name. */
export type IconSource = ImageSource | IconData

export const isUrl = (text: string): boolean => /[/.]/.test(text)

/** Aliases may chain, and a faulty set may loop. */
const MAX_ALIAS_DEPTH = 8

function lookUp(set: IconSet, name: string, depth: number): IconData | undefined {
  const { left, top, width, height } = set
  if (Object.hasOwn(set.icons, name)) return { left, top, width, height, ...set.icons[name] } as IconData
  const alias = Object.hasOwn(set.aliases ?? {}, name) && depth < MAX_ALIAS_DEPTH && set.aliases![name]!
  const parent = alias && lookUp(set, alias.parent, depth + 1)
  if (!parent) return undefined
  return {
    ...parent,
    ...alias,
    rotate: (parent.rotate ?? 0) + (alias.rotate ?? 0),
    hFlip: !parent.hFlip !== !alias.hFlip,
    vFlip: !parent.vFlip !== !alias.vFlip,
  }
}

/** Finds `name` or `prefix:name`. */
export function findIcon(sets: readonly IconSet[], name: string): IconData | undefined {
  for (const set of sets) {
    const found = lookUp(set, name.startsWith(`${set.prefix}:`) ? name.slice(set.prefix.length + 1) : name, 0)
    if (found) return found
  }
  return undefined
}

/** A square picture in which `currentColor` is white, so that one copy serves every tint. */
export function iconUrl(icon: IconData, pixels: number): string {
  const { left = 0, top = 0, width = 16, height = 16, rotate = 0, hFlip, vFlip, body } = icon
  const side = Math.max(width, height)
  const transform = `rotate(${rotate * 90}) scale(${hFlip ? -1 : 1} ${vFlip ? -1 : 1}) translate(${-left - width / 2} ${-top - height / 2})`
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${pixels}" height="${pixels}" viewBox="${-side / 2} ${-side / 2} ${side} ${side}" color="#fff"><g transform="${transform}">${body}</g></svg>`
  return `data:image/svg+xml,${encodeURIComponent(svg)}`
}
