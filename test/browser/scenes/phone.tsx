import { Container, HintBar, ScrollView, TextInput } from 'solid-hud'
import { createStage } from './stage'

const hints = [
  { action: 'affirm', label: 'Select' },
  { action: 'cancel', label: 'Back', onPress: () => {} },
]

/** A page of hints, with a field near the foot of the screen. */
export async function show() {
  const { hud, frame } = await createStage({ reducedMotion: true })
  hud.render(() => (
    <ScrollView style={{ height: '100%' }}>
      <HintBar id="hints" hints={hints} />
      <Container style={{ height: 500 }} />
      <TextInput id="name" />
    </ScrollView>
  ))
  frame()
}

/** The words in the hint bar. */
export function hintWords() {
  window.stage.frame()
  const wordsOf = (node) => {
    if (!node.visible) return []
    return node.kind === 'text' ? [node.textContent] : node.children.flatMap(wordsOf)
  }
  return wordsOf(window.stage.hud.find('hints'))
}

/** No browser opens a soft keyboard under test, so this reports the visual viewport as one would. */
export function setViewport(view) {
  for (const [name, value] of Object.entries(view))
    Object.defineProperty(visualViewport, name, { value, configurable: true })
  visualViewport.dispatchEvent(new Event('resize'))
  window.stage.frame()
  window.stage.frame()
  const { y, height } = window.stage.hud.find('name').bounds
  return { top: y, bottom: y + height }
}
