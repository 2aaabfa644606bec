import { Container } from '@solid-hud/core'
import type { JSX } from '@solid-hud/core/reactive'

/** Gives a column a width where neither its style nor its parent does. */
export const NaturalWidth = (props: { width: number }): JSX.Element => (
  <Container style={{ width: props.width, maxWidth: '100%' }} />
)
