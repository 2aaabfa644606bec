// What the tests of widgets in combination share.
import { Container, scope } from '@solid-hud/core'
import { assignDevice } from '@solid-hud/nav'
import { mount } from '../../core/test/mount'

export const range = (count) => Array.from({ length: count }, (_, index) => index)
export const people = (count) => range(count).map((id) => ({ id, name: `P${id}`, ping: id * 10 }))
export const byId = (row) => row.id
export const nodesIn = (node) => [node, ...node.children.flatMap(nodesIn)]
export const middleOf = ({ bounds }) => ({ x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2 })

/** Whether any of a node shows through the clips around it and on the screen. */
export function isInView(node) {
  let { x: left, y: top } = node.bounds
  let [right, bottom] = [left + node.bounds.width, top + node.bounds.height]
  for (let at = node.parent; at; at = at.parent) {
    if (at.parent && (at.computedStyle.overflow ?? 'visible') === 'visible') continue
    const { x, y, width, height } = at.bounds
    left = Math.max(left, x)
    top = Math.max(top, y)
    right = Math.min(right, x + width)
    bottom = Math.min(bottom, y + height)
  }
  return right > left && bottom > top
}

/** A panel for each player, side by side. */
export const Panels = (props) => (
  <Container style={{ flexDirection: 'row', flexGrow: 1, flexBasis: 0 }}>
    {range(props.count ?? 2).map((player) => (
      <Container id={`panel${player}`} focusScope={scope({ player, confine: true })} style={{ flex: 1 }}>
        {props.children(player)}
      </Container>
    ))}
  </Container>
)

/** Mounts a screen with a pad for each player. Nothing fades, so each step shows its result at once. */
export async function play(screen, { players = 1, ...options } = {}) {
  const hud = await mount(screen, { reducedMotion: true, ...options })
  const pads = range(players).map((player) => hud.connectPad(`Pad ${player}`))
  hud.input.gamepads.forEach((pad, player) => assignDevice(hud.input, pad, player))
  hud.advance(48)
  const shown = () => nodesIn(hud.root).filter((node) => node.visible)
  return {
    hud,
    pads,
    pad: pads[0],
    withRole: (role) => shown().filter((node) => node.accessible?.role === role),
    text: (words) => shown().findLast((node) => node.kind === 'text' && node.textContent === words),
    on: (player) => hud.focus.current(player)?.id ?? hud.focus.current(player)?.textContent,
    /** Makes a change, and lets it show. */
    change(write) {
      write()
      hud.advance(48)
    },
  }
}
