import { Container, Presence } from '@solid-hud/core'
import fc from 'fast-check'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'
import {
  Button,
  Checkbox,
  Column,
  Grid,
  Modal,
  MultiSelect,
  NumberInput,
  Row,
  Select,
  Slider,
  Stepper,
  Tabs,
} from '../index'
import { toHex, toHsva } from './hsv'
import { parseNumber } from './parse-number'

test('a long dropdown opens on its 30th option, outside the clip, and keeps each one moved to in view', async () => {
  const options = Array.from({ length: 60 }, (_, index) => `Option ${index + 1}`)
  const hud = await mount(() => (
    <Container style={{ top: 540, height: 40, overflow: 'hidden' }}>
      <Select id="it" autoFocus options={options} defaultValue="Option 30" />
    </Container>
  ))
  hud.keyboard.down('Enter')
  for (let step = 0; step < 40; step++) {
    const node = hud.focus.current()
    const { x, y, height } = node.bounds
    expect(node.textContent).toBe(options[(29 + step) % 60])
    for (const edge of [y + 2, y + height - 2])
      expect(node.contains(hud.nodeAt({ x: x + 20, y: edge }))).toBe(true)
    expect(y + height).toBeLessThan(545)
    hud.keyboard.press('ArrowDown')
  }
  hud.keyboard.press('Escape')
  expect([hud.focusedId(), hud.find('it').textContent]).toEqual(['it', 'Option 30'])
})

test('a dropdown closes when its control is hidden', async () => {
  const [display, setDisplay] = createSignal('flex')
  const hud = await mount(() => <Select autoFocus options={[1, 2]} style={{ display: display() }} />)
  hud.keyboard.press('Enter')
  expect(hud.input.responders).toHaveLength(1)
  setDisplay('none')
  hud.advance()
  expect(hud.input.responders).toHaveLength(0)
})

test('controls that take left and right strand nothing, however they are arranged', async () => {
  const [rows, setRows] = createSignal([])
  const style = { width: 180 }
  const kinds = [
    () => <Button style={style} />,
    () => <Slider style={style} />,
    () => <Stepper options={[1, 2]} style={style} />,
    () => <NumberInput style={style} />,
  ]
  const hud = await mount(() => (
    <Column>
      {rows().map((row) => (
        <Row>{row.map((kind) => kinds[kind]())}</Row>
      ))}
    </Column>
  ))
  const layouts = fc.array(fc.array(fc.nat(3), { minLength: 1, maxLength: 4 }), {
    minLength: 2,
    maxLength: 4,
  })
  fc.assert(
    fc.property(layouts, (layout) => {
      setRows(layout)
      hud.advance()
      // Only the buttons, which have no text, pass left and right on.
      const moves = hud.focus
        .graph()
        .filter(({ from, direction }) => /up|down/.test(direction) || !from.textContent)
      expect(moves.length).toBeGreaterThan(0)
      for (const start of new Set(moves.flatMap(({ from, to }) => [from, to]))) {
        const reached = new Set([start])
        for (const node of reached) for (const { from, to } of moves) if (from === node) reached.add(to)
        expect(reached.size).toBe(layout.flat().length)
      }
    }),
    { seed: 1, numRuns: 60 },
  )
})

test('right to left, a slider grows leftwards', async () => {
  const onChange = vi.fn()
  const hud = await mount(() => (
    <Slider autoFocus format={false} onChange={onChange} style={{ direction: 'rtl' }} />
  ))
  hud.keyboard.press('ArrowLeft')
  hud.mouse.press({ x: 15, y: 20 })
  expect(onChange.mock.calls).toEqual([[1], [100]])
})

test('a game that holds a value can refuse a change, and hears changes and refusals', async () => {
  const hud = await mount(() => (
    <Column>
      <Checkbox id="held" value={false} onChange={(value) => values.push(value)} />
      <Slider defaultValue={99} />
      <MultiSelect options={[1, 2]} max={1} defaultValue={[1]} />
    </Column>
  ))
  const [values, heard] = [[], []]
  hud.onFeedback(({ type }) => /change|refuse/.test(type) && heard.push(type))
  hud.keyboard.press(
    'ArrowDown',
    'Enter',
    'Enter',
    'ArrowDown',
    'ArrowRight',
    'ArrowRight',
    'ArrowDown',
    'Enter',
    'ArrowDown',
    'Enter',
  )
  expect(values).toEqual([true, true])
  expect(heard).toEqual(['change', 'change', 'change', 'refuse', 'refuse'])
})

test('a hold that is let go or left early does not press', async () => {
  const onPress = vi.fn()
  const hud = await mount(() => (
    <Column>
      <Button id="it" autoFocus hold={500} onPress={onPress} />
      <Button />
    </Column>
  ))
  hud.mouse.press('it')
  hud.keyboard.down('Enter')
  hud.keyboard.press('ArrowDown')
  hud.advance(1000)
  expect(onPress).not.toHaveBeenCalled()
})

test('shoulder buttons skip disabled tabs and carry focus, but not under a modal or while leaving', async () => {
  const [open, setOpen] = createSignal(false)
  const [shown, setShown] = createSignal(true)
  const onChange = vi.fn()
  const hud = await mount(() => (
    <Presence when={shown()}>
      <Tabs options={['a', { value: 'b', disabled: true }, 'c']} onChange={onChange}>
        {(tab) => <Button id={tab} />}
      </Tabs>
      <Modal open={open()} />
    </Presence>
  ))
  const pad = hud.connectPad()
  hud.find('a').focus()
  pad.press('rightShoulder')
  expect(hud.focusedId()).toBe('c')
  setOpen(true)
  pad.press('rightShoulder')
  setOpen(false)
  setShown(false)
  hud.advance()
  pad.press('rightShoulder')
  expect(onChange.mock.calls).toEqual([['c']])
})

test('a typed number counts when the editing ends, within its limits, and junk changes nothing', async () => {
  const onChange = vi.fn()
  const hud = await mount(() => <NumberInput id="it" autoFocus max={10} onChange={onChange} />)
  const shown = ['1,5', '1..', '99'].map((text) => {
    hud.keyboard.press('Enter')
    hud.keyboard.type(text)
    hud.keyboard.press('Enter')
    return hud.find('it').textContent
  })
  expect([shown, onChange.mock.calls]).toEqual([
    ['1.5', '1.5', '10'],
    [[1.5], [10]],
  ])
})

test('numbers are read in any locale', () => {
  const cases = {
    '1,5': 1.5,
    '1.5': 1.5,
    '−,5': -0.5,
    '1,234': 1.234,
    '1.234,5': 1234.5,
    '1,234,567': 1234567,
    '1 234.5': 1234.5,
    '١٢٫٥': 12.5,
    '１２': 12,
  }
  for (const [text, number] of Object.entries(cases)) expect(parseNumber(text), text).toBe(number)
  for (const text of ['', '-', '1,2,3', '0x10', '1e999', '12abc', '9'.repeat(400)])
    expect(parseNumber(text), text).toBeUndefined()
})

test('every colour survives the picker', () => {
  const hex = fc.nat(0xffffff).map((number) => `#${number.toString(16).padStart(6, '0')}`)
  fc.assert(
    fc.property(hex, (color) => toHex(toHsva(color)) === color),
    { seed: 1 },
  )
})

test('a grid keeps equal columns, and gives an overlay no cell', async () => {
  const hud = await mount(() => (
    <Grid columns={3} gap={10} style={{ width: 320 }}>
      <Button id="a" />
      <Modal open />
      <Button />
      <Button id="c" />
      <Button id="d" />
    </Grid>
  ))
  expect([...'acd'].map((id) => hud.box(id).map(Math.round))).toEqual([
    [0, 0, 100, 40],
    [220, 0, 100, 40],
    [0, 50, 100, 40],
  ])
})
