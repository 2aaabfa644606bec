// Small signs made of boxes in the text colour, so that they need no font and no image.
import { Container, type HudNode, type PlainStyle } from '@solid-hud/core'
import { type JSX, createSignal } from '@solid-hud/core/reactive'
import { isRightToLeft } from '../authoring/direction'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'

const TURNS = { up: -45, end: 45, down: 135, start: 225 }

export function Chevron(props: { towards: keyof typeof TURNS }): JSX.Element {
  const theme = useTheme()
  const [node, setNode] = createSignal<HudNode>()
  const stroke = (): number => scaled(theme, 2)
  return (
    <Container
      ref={setNode}
      style={{
        width: scaled(theme, 8),
        height: scaled(theme, 8),
        borderTopWidth: stroke(),
        borderRightWidth: stroke(),
        translateY: props.towards === 'down' ? -stroke() : props.towards === 'up' ? stroke() : 0,
        rotate: isRightToLeft(node()) ? -90 - TURNS[props.towards] : TURNS[props.towards],
      }}
    />
  )
}

export function Tick(): JSX.Element {
  const theme = useTheme()
  return (
    <Container
      style={{
        width: scaled(theme, 7),
        height: scaled(theme, 12),
        borderRightWidth: scaled(theme, 2),
        borderBottomWidth: scaled(theme, 2),
        rotate: 45,
        translateY: -1,
      }}
    />
  )
}

export function Cross(): JSX.Element {
  const theme = useTheme()
  const side = (): number => scaled(theme, 14)
  const stroke = (rotate: number): PlainStyle => ({
    position: 'absolute',
    top: (side() - scaled(theme, 2)) / 2,
    width: side(),
    height: scaled(theme, 2),
    backgroundColor: 'currentColor',
    rotate,
  })
  return (
    <Container style={{ width: side(), height: side() }}>
      <Container style={stroke(45)} />
      <Container style={stroke(-45)} />
    </Container>
  )
}
