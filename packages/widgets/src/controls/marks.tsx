// Small signs made of boxes in the text colour, so that they need no font and no image.
import { Container, type HudNode } from '@solid-hud/core'
import { type JSX, createSignal } from '@solid-hud/core/reactive'
import { isRightToLeft } from '../authoring/direction'

const TURNS = { up: -45, end: 45, down: 135, start: 225 }

export function Chevron(props: { towards: keyof typeof TURNS }): JSX.Element {
  const [node, setNode] = createSignal<HudNode>()
  return (
    <Container
      ref={setNode}
      style={{
        width: 8,
        height: 8,
        borderTopWidth: 2,
        borderRightWidth: 2,
        translateY: props.towards === 'down' ? -2 : props.towards === 'up' ? 2 : 0,
        rotate: isRightToLeft(node()) ? -90 - TURNS[props.towards] : TURNS[props.towards],
      }}
    />
  )
}

export const Tick = (): JSX.Element => (
  <Container
    style={{ width: 7, height: 12, borderRightWidth: 2, borderBottomWidth: 2, rotate: 45, translateY: -1 }}
  />
)

export function Cross(): JSX.Element {
  const stroke = {
    position: 'absolute',
    top: 6,
    width: 14,
    height: 2,
    backgroundColor: 'currentColor',
  } as const
  return (
    <Container style={{ width: 14, height: 14 }}>
      <Container style={{ ...stroke, rotate: 45 }} />
      <Container style={{ ...stroke, rotate: -45 }} />
    </Container>
  )
}
