import { Container, Text } from '@solid-hud/core'
import { Show, createSignal, getOwner, onCleanup, runWithOwner } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'
import { batch, createEffect, flush } from '../../test/solid'

const Wrapped = (props) => (
  <Container>
    <Container>
      <Container>{props.children}</Container>
    </Container>
  </Container>
)

test('a condition above static containers runs before the effects that it guards', async () => {
  const [target, setTarget] = createSignal({ name: 'Ash' })
  const [mark, setMark] = createSignal('!')
  const hud = await mount(() => (
    <Wrapped>
      {target() && (
        <Wrapped>
          <Text id="name">{mark() + target().name}</Text>
        </Wrapped>
      )}
    </Wrapped>
  ))
  expect(hud.find('name').textContent).toBe('!Ash')
  batch(() => {
    setMark('?')
    setTarget(undefined)
  })
  hud.update(16)
  expect(hud.takeErrors()).toEqual([])
  expect(hud.find('name')).toBeUndefined()
})

test('what is made under static containers ends with them, even when it is added later', async () => {
  const [open, setOpen] = createSignal(true)
  const [count, setCount] = createSignal(0)
  const log = []
  let owner
  function Child() {
    owner = getOwner()
    onCleanup(() => log.push('ended'))
    return <Text>a</Text>
  }
  await mount(() => (
    <Show when={open()}>
      <Wrapped>
        <Child />
      </Wrapped>
    </Show>
  ))
  runWithOwner(owner, () => createEffect(count, (now) => log.push(now)))
  for (const change of [() => {}, () => setCount(1), () => setOpen(false), () => setCount(2)]) {
    change()
    flush()
  }
  expect(log).toEqual([0, 1, 'ended'])
})
