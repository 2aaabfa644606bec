// What the HUD promises on Solid 1.9 and on Solid 2 alike.
import { Container, Image, Portal, Text, useFrame } from '@solid-hud/core'
import { Checkbox, Modal, ProgressBar } from 'solid-hud'
import { For, Show, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { drawn } from '../../test/drawn'
import { mount } from '../../test/mount'
import { ErrorBoundary, Suspense, createAsync, createEffect, flush, startTransition } from '../../test/solid'

const tick = () => new Promise((resolve) => setTimeout(resolve))
const Item = (props) => <Container id={props.id} focusable style={{ width: 50, height: 50 }} />

function Broken() {
  throw new Error('broken')
}

test("a handler's writes show in the same frame, and the next handler of that frame sees them", async () => {
  const [checked, setChecked] = createSignal(false)
  const heard = []
  function onChange(next) {
    heard.push(next)
    setChecked(next)
  }
  const hud = await mount(() => [
    <Checkbox id="box" value={checked()} onChange={onChange} />,
    <Text id="word">{String(checked())}</Text>,
  ])
  for (const type of ['down', 'up', 'down', 'up', 'down', 'up']) hud.sendPointer({ type, x: 5, y: 5 })
  hud.update(16)
  expect([heard, hud.find('word').textContent]).toEqual([[true, false, true], 'true'])
})

test("refs, lists of refs, onLoad and onError may write to the game's signals", async () => {
  const [node, setNode] = createSignal()
  const [other, setOther] = createSignal()
  const [size, setSize] = createSignal()
  // Solid 1.9's compiler drops a list that is written in place.
  const refs = [setOther, undefined]
  const hud = await mount(() => [
    <Container id="a" ref={setNode} />,
    <Image id="b" {...{ ref: refs }} src={{ width: 3, height: 2 }} onLoad={setSize} />,
  ])
  expect([node().id, other().id, size()]).toEqual(['a', 'b', { width: 3, height: 2 }])
  hud.dispose()
})

test.each([
  ['at first', () => <Broken />],
  ['later, under a condition', (count) => <Show when={count() > 0}>{count() > 0 && <Broken />}</Show>],
  ['later, in a prop', (count) => <Container style={{ width: count() ? Broken() : 1 }} />],
])('a component that throws %s is reported, and stops no other binding or effect', async (_, faulty) => {
  const [count, setCount] = createSignal(0)
  const [word, setWord] = createSignal('a')
  const heard = []
  const hud = await mount(() => {
    createEffect(word, (now) => heard.push(now))
    return [<Container>{faulty(count)}</Container>, <Text id="word">{word()}</Text>]
  })
  for (const change of [() => setCount(1), () => setWord('b'), () => setWord('c')]) {
    change()
    hud.advance()
  }
  expect([hud.takeErrors(), hud.find('word').textContent, heard]).toEqual([['broken'], 'c', ['a', 'b', 'c']])
})

test("an effect of the game's that keeps failing does not freeze the HUD", async () => {
  const [fails, setFails] = createSignal(false)
  const [word, setWord] = createSignal('a')
  const hud = await mount(() => {
    createEffect(fails, (now) => now && Broken())
    return (
      <Show when={word() !== 'a'}>
        <Portal>{word()}</Portal>
      </Show>
    )
  })
  for (const change of [() => setFails(true), () => setWord('b'), () => setWord('c')]) {
    change()
    hud.advance()
  }
  expect([hud.takeErrors(), hud.root.textContent]).toEqual([['broken'], 'c'])
})

test("the game's own boundary gets an error from deep inside it first", async () => {
  const hud = await mount(() => (
    <ErrorBoundary fallback={(error) => <Text>{error.message}</Text>}>
      <Container>
        <Container>
          <Broken />
        </Container>
      </Container>
    </ErrorBoundary>
  ))
  expect(hud.root.textContent).toBe('broken')
})

test('a root can be rendered from an effect', async () => {
  const [open, setOpen] = createSignal(false)
  const hud = await mount(() => {
    createEffect(open, (isOpen) => isOpen && hud.render(() => 'Hello'))
  })
  setOpen(true)
  hud.advance()
  expect(hud.root.textContent).toBe('Hello')
})

/** Mounts `screen` beside a value that loads for each page. The first page has loaded when this returns. */
async function paged(screen) {
  const [page, setPage] = createSignal(1)
  let finish
  const hud = await mount(() => {
    const data = createAsync(
      page,
      (number) =>
        new Promise((resolve) => {
          finish = () => resolve(number)
        }),
    )
    return [
      screen(page),
      <Suspense>
        <Container id={`page${data()}`} />
      </Suspense>,
    ]
  })
  async function step(change) {
    change()
    await tick()
    hud.advance(400)
  }
  await step(() => finish())
  return {
    hud,
    turn: () => step(() => startTransition(() => setPage(2))),
    finish: () => step(() => finish()),
  }
}

const Red = () => <Container style={{ height: 9, backgroundColor: 'red' }}>old</Container>

test.each([
  ['a condition', (page) => <Show when={page() === 1}>{<Red />}</Show>],
  ['a row', (page) => <For each={page() === 1 ? ['a'] : []}>{() => <Red />}</For>],
  [
    'a portal',
    (page) => (
      <Show when={page() === 1}>
        <Portal>
          <Red />
        </Portal>
      </Show>
    ),
  ],
  ['a text', (page) => <Text>{page()}</Text>],
  ['a bar', (page) => <ProgressBar value={page()} max={4} ghost shield={page()} />],
  ['a modal', (page) => <Modal open={page() === 1}>old</Modal>],
])('%s stays as it was until a transition ends', async (_, screen) => {
  const { hud, turn, finish } = await paged(screen)
  const before = drawn(hud)
  await turn()
  expect(before).not.toEqual([])
  expect(drawn(hud)).toEqual(before)
  await finish()
  expect(drawn(hud)).not.toEqual(before)
})

test('content that a transition is about to remove goes on updating', async () => {
  function Clock() {
    const [frames, setFrames] = createSignal(0)
    useFrame(() => setFrames((count) => count + 1))
    return (
      <Container>
        <Text id="clock">{frames()}</Text>
      </Container>
    )
  }
  const { hud, turn, finish } = await paged((page) => (
    <Show when={page() === 1}>
      <Clock />
    </Show>
  ))
  await turn()
  const before = Number(hud.find('clock').textContent)
  hud.advance()
  expect(Number(hud.find('clock').textContent)).toBe(before + 1)
  await finish()
  expect(hud.find('clock')).toBeUndefined()
})

test('focus returns to where it was when a boundary has shown its fallback', async () => {
  const [query, setQuery] = createSignal(1)
  const hud = await mount(() => {
    const data = createAsync(query, (number) => tick().then(() => number))
    return [
      <Item id="outside" />,
      <Suspense on={query()} fallback={<Item id="cancel" />}>
        <Item id="first" />
        <Item id="second" />
        <Text>{data()}</Text>
      </Suspense>,
    ]
  })
  async function load() {
    await tick()
    await tick()
    hud.advance()
  }
  await load()
  hud.keyboard.press('ArrowDown')
  hud.find('second').focus()
  setQuery(2)
  flush()
  hud.advance()
  expect([hud.find('cancel').visible, hud.focusedId()]).toEqual([true, expect.not.stringMatching('second')])
  await load()
  expect(hud.focusedId()).toBe('second')
})
