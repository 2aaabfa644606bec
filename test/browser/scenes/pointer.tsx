import { Container } from 'solid-hud'
import { createStage } from './stage'

/** A HUD that takes the pointer in the top left corner alone. */
export async function corner() {
  const { hud, frame } = await createStage()
  hud.render(() => <Container style={{ width: 100, height: 50, backgroundColor: 'red' }} />)
  frame()
}

export function bind(action, bindings) {
  stage.hud.input.bindingsOf().set('menu', action, bindings)
  stage.frame()
}
