/** Where a window is, in layout pixels. What is left out comes from its props. */
export interface WindowPlace {
  /** Its left edge. */
  x?: number | undefined
  /** Its top edge. */
  y?: number | undefined
  /** Its whole width, with the frame. */
  width?: number | undefined
  /** Its whole height, with the title bar. */
  height?: number | undefined
  /** Higher is nearer the front. */
  order?: number | undefined
  /** A `hidden` window keeps its contents alive; a `closed` one does not. */
  state?: 'shown' | 'hidden' | 'closed' | undefined
}

/** The places of windows by name, as plain JSON. */
export type WindowLayout = Record<string, WindowPlace>

const NUMBERS = ['x', 'y', 'width', 'height', 'order']
const STATES: unknown[] = ['shown', 'hidden', 'closed']
/** Far beyond any screen, and small enough for layout to stay exact. */
const LARGEST = 1e6

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value)

function readPlace(name: string, stored: Record<string, unknown>, problems: string[]): WindowPlace {
  const place = { ...stored }
  for (const key of [...NUMBERS, 'state']) {
    const raw = place[key]
    if (raw === undefined) continue
    const value = key !== 'state' && typeof raw === 'string' && raw.trim() ? Number(raw) : raw
    const least = key === 'width' || key === 'height' ? 1 : key === 'order' ? 0 : -LARGEST
    if (
      key === 'state'
        ? STATES.includes(value)
        : typeof value === 'number' && value >= least && value <= LARGEST
    ) {
      place[key] = value
      continue
    }
    delete place[key]
    problems.push(
      `${name}.${key} must be ${key === 'state' ? `one of ${STATES.join(', ')}` : `a number from ${least} to ${LARGEST}`}.`,
    )
  }
  return place
}

/** Reads a stored layout or its JSON. A bad field costs only itself, and fields that are not ours are kept. */
export function readLayout(data: unknown, problems: string[]): Map<string, WindowPlace> | undefined {
  try {
    if (typeof data === 'string') data = JSON.parse(data)
  } catch {
    problems.push('The layout is not valid JSON.')
    return undefined
  }
  if (!isRecord(data)) {
    problems.push('The layout must be an object with an entry for each window.')
    return undefined
  }
  const places = new Map<string, WindowPlace>()
  for (const [name, stored] of Object.entries(data)) {
    if (isRecord(stored)) places.set(name, readPlace(name, stored, problems))
    else problems.push(`${name} must be an object such as { x, y, width, height }.`)
  }
  return places
}
