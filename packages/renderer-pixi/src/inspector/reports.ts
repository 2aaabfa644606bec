import type { Hud } from '@solid-hud/core'
import type { Node } from '@solid-hud/core/backend'
import type { FrameRecord } from './recorder'

const round = (value: number): number => Math.round(value * 10) / 10

export function nameOf(node: Node): string {
  const words = node.kind === 'text' ? ` "${node.textContent.slice(0, 24)}"` : ''
  return `${node.props.debugName ?? node.kind}${node.id ? `#${node.id}` : ''}${node.accessible?.role ? ` (${node.accessible.role})` : ''}${words}`
}

/** A texture is named, since it is large and circular. */
const show = (value: unknown): string =>
  (
    JSON.stringify(value, (_, part: unknown) => {
      if (typeof part === 'number') return Math.round(part * 100) / 100
      return typeof part === 'object' && part && 'uid' in part ? 'Texture' : part
    }) ?? 'function'
  ).slice(0, 90)

export function nodeReport(node: Node | undefined): string[] {
  if (!node || node.destroyed) return ['Point at the HUD, or click a node in the tree.']
  const box = ({ x, y, width, height }: Node['bounds']): string =>
    `${round(width)} × ${round(height)} at ${round(x)}, ${round(y)}`
  const states = (['hovered', 'pressed', 'focused', 'disabled', 'focusable'] as const).filter(
    (state) => node[state],
  )
  return [
    nameOf(node),
    `on screen ${box(node.bounds)}`,
    `in parent ${box(node.layout)}`,
    [`${node.slots.used} quads`, ...states].join(', '),
    ...Object.entries(node.computedStyle).map(([key, value]) => `  ${key}: ${show(value)}`),
  ]
}

export function inputReport({ input, focus }: Hud): string[] {
  const players = [...new Set(input.devices.flatMap((device) => device.players))]
  return [
    `mode ${input.mode}; the HUD wants ${[input.wantsPointer && 'the pointer', input.wantsKeyboard && 'the keyboard'].filter(Boolean).join(' and ') || 'nothing'}`,
    ...players.flatMap((player) => {
      const set = input.activeSet(player)
      const actions = new Set(
        input
          .bindingsOf(player)
          .actions(set)
          .map((name) => name.split('.')[0]!),
      )
      const live = [...actions].filter((name) => input.peek(name, player).value)
      const focused = focus.current(player) as Node | undefined
      return [
        `player ${player}: set ${set}, focus ${focused ? nameOf(focused) : 'none'}`,
        `  held: ${live.map((name) => `${name} ${round(input.peek(name, player).value)}`).join(', ')}`,
      ]
    }),
    ...input.gamepads.map(
      (pad) =>
        `${pad.id} (${pad.family}): axes ${pad.axes.map(round).join(' ')}; buttons ${pad.buttons.flatMap((value, index) => (value ? index : [])).join(' ')}`,
    ),
  ]
}

export function responderReport({ input }: Hud): string[] {
  const lines = input.responders.map(({ responder, ...options }, index) => {
    const traits = Object.entries(options).filter(
      ([, value]) => value !== undefined && value !== false && typeof value !== 'object',
    )
    return `${index + 1}. ${responder.constructor?.name ?? 'Object'} ${traits.map(([key, value]) => (value === true ? key : `${key}=${String(value)}`)).join(' ')}`
  })
  return lines.length ? lines : ['The stack is empty.']
}

export function frameReport(hud: Hud, frames: readonly FrameRecord[]): string[] {
  const { nodes, quads, batches } = hud.stats()
  return [
    `${nodes} nodes, ${quads} quads, ${batches} draw calls`,
    ...frames.map(({ number, laidOut, painted, uploadedBytes }) => {
      const roots =
        laidOut.slice(0, 2).map(nameOf).join(', ') + (laidOut.length > 2 ? ` +${laidOut.length - 2}` : '')
      return `#${number} painted ${painted.length}, uploaded ${round(uploadedBytes / 1000)} kB${roots && `, laid out ${roots}`}`
    }),
  ]
}
