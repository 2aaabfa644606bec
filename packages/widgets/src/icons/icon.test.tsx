import { Icon, IconProvider } from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

test('a resolver gets the sharpest fitting size, formats fall back, and an unknown name is reported', async () => {
  const heard = []
  const set = {
    prefix: 'my',
    icons: { dot: { body: '<g/>' } },
    aliases: { spot: { parent: 'dot' }, loop: { parent: 'loop' } },
  }
  const resolve = (name, { size, format }) => (name === '7' ? `/${name}-${size}.${format}` : undefined)
  const hud = await mount(
    () => (
      <IconProvider sets={[set]} resolve={resolve} sizes={[128, 32, 64]} formats={['avif', 'png']}>
        <Icon name="7" onLoad={() => heard.push('loaded')} />
        <Icon name="my:spot" onError={({ message }) => heard.push(message.slice(0, 34))} />
        <Icon id="lost" name="loop" />
      </IconProvider>
    ),
    { uiScale: 2, images: { '/7-64.png': { width: 64, height: 64 } } },
  )
  await expect
    .poll(() => {
      hud.advance()
      return heard.toSorted()
    })
    .toEqual(['loaded', 'solid-hud: src "data:image/svg+xml'])
  expect([hud.takeErrors(), hud.find('lost').textContent]).toEqual([
    ['solid-hud: no IconProvider knows the icon "loop".'],
    '?',
  ])
})
