import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'
import { Tabs, ThemeProvider, highContrastTheme } from '../index'

test("the bar's clip leaves room for the ring of a focused tab", async () => {
  const hud = await mount(() => (
    <ThemeProvider theme={highContrastTheme}>
      <Tabs id="tabs" options={['Only']} style={{ margin: 20 }} />
    </ThemeProvider>
  ))
  hud.find('tabs').focus()
  hud.keyboard.press('Digit1')
  hud.advance()
  const tab = hud.focus.current()
  let clip = tab.parent
  while (clip.computedStyle.overflow !== 'scroll') clip = clip.parent
  const [inner, outer] = [tab.bounds, clip.bounds]
  const room = Math.min(
    inner.x - outer.x,
    inner.y - outer.y,
    outer.x + outer.width - inner.x - inner.width,
    outer.y + outer.height - inner.y - inner.height,
  )
  expect(room).toBeGreaterThanOrEqual(tab.computedStyle.boxShadow[0].spread)
})
