import { Container, Text, scope } from '@solid-hud/core'
import { Show, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'
import { Suspense, createAsync, startTransition } from '../../test/solid'

const tick = () => new Promise((resolve) => setTimeout(resolve))

/** Mounts `screen`, and starts a transition that turns `next` on and waits until `finish` is called. */
async function waiting(screen) {
  const [next, setNext] = createSignal(false)
  let load
  const hud = await mount(() => {
    const data = createAsync(
      next,
      () =>
        new Promise((resolve) => {
          load = resolve
        }),
    )
    return (
      <Suspense fallback="wait">
        {screen(next)}
        <Text>{data()}</Text>
      </Suspense>
    )
  })
  void startTransition(() => setNext(true))
  await tick()
  hud.advance()
  async function finish() {
    load('loaded')
    await tick()
    hud.advance()
  }
  return { hud, finish }
}

test('a trap that a transition has made holds nobody until it is shown', async () => {
  const Item = (props) => <Container focusable style={{ width: 50, height: 50 }} {...props} />
  const { hud, finish } = await waiting((next) => (
    <>
      <Item id="a" autoFocus />
      <Item id="b" />
      <Show when={next()}>
        <Container focusScope={scope({ trap: true })}>
          <Item id="c" />
        </Container>
      </Show>
    </>
  ))
  const first = hud.focusedId()
  hud.keyboard.press('ArrowDown', 'ArrowDown')
  const during = hud.focusedId()
  await finish()
  expect([first, during, hud.focusedId()]).toEqual(['a', 'b', 'c'])
})
