// In a browser, Solid 2's Vite plugin turns on a tracer that warns of values which take two passes to settle. It does
// not under Vitest, so these tests turn it on themselves. The strict console fails them on any warning.
import { Container } from 'solid-hud'
import { createEffect, createRoot, createSignal } from 'solid-js'
import { attribution } from 'solid-js/attribution'
import { expect, onTestFinished, test, vi } from 'vitest'
import { mount } from '../../packages/core/test/mount'
import { flush } from '../../packages/core/test/solid'
import chat from '../../playground/src/stories/chat.story'
import controlsEditor from '../../playground/src/stories/controls-editor.story'
import form from '../../playground/src/stories/form.story'

/** The plugin's own options. Without `checks`, nothing depends on how fast the machine is. */
const trace = () => onTestFinished(attribution.enable({ log: false, checks: false }))

/** Solid warns only from the third time, so a view must gain room at least as often. */
const WIDTHS = [1000, 300, 700, 400, 900, 320, 1200, 500, 1000]

test('the tracer warns of an effect that corrects what it reads', () => {
  trace()
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const [page, setPage] = createSignal(0)
  const dispose = createRoot((end) => {
    createEffect(page, (value) => {
      if (value > 1) setPage(1)
    })
    return end
  })
  flush()
  setPage(2)
  flush()
  dispose()
  expect(warn.mock.calls.join()).toContain('EFFECT_WRITES_OWN_SOURCE')
})

test.each([chat, form, controlsEditor])(
  '$title settles in one pass as it is scrolled and resized',
  async (story) => {
    trace()
    const controls = Object.entries(story.controls ?? {})
    const props = Object.fromEntries(controls.map(([name, { value }]) => [name, value]))
    const hud = await mount(
      () => (
        <Container style={{ flex: 1, alignItems: 'center', justifyContent: 'center' }}>
          {story.render(props)}
        </Container>
      ),
      { width: 64, height: 64 },
    )
    for (const width of WIDTHS) {
      hud.resize(width, width * 0.7)
      hud.advance(50)
      hud.keyboard.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown')
    }
    expect(console.warn).not.toHaveBeenCalled()
  },
)
