import { Icon, IconProvider } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'
import { flush } from '../../../core/test/solid'

test('an asynchronous resolve is asked once for a name, and a late answer speaks for no other', async () => {
  const answers = new Map()
  const resolve = vi.fn((name) => new Promise((fulfil, reject) => answers.set(name, { fulfil, reject })))
  const [name, setName] = createSignal('rope')
  const heard = []
  const hud = await mount(() => (
    <IconProvider resolve={resolve}>
      <Icon name="rope" onLoad={() => heard.push('rope')} />
      <Icon name={name()} onLoad={() => heard.push('wrong')} onError={(error) => heard.push(error.cause)} />
    </IconProvider>
  ))
  setName('lamp')
  flush()
  answers.get('rope').fulfil('/rope.png')
  answers.get('lamp').reject('offline')
  await expect
    .poll(() => {
      hud.advance()
      return heard.toSorted()
    })
    .toEqual(['offline', 'rope'])
  expect(resolve).toHaveBeenCalledTimes(2)
})
