import { Container } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'
import {
  Button,
  ColorPicker,
  Cooldown,
  Countdown,
  Grid,
  List,
  NumberInput,
  Select,
  Slider,
  Spinner,
  Stepper,
  Table,
  Tabs,
  TextInput,
  Tooltip,
} from '../index'
import { flush } from '../../../core/test/solid'

test('options and rows can arrive late, and a dropdown closes when its options go', async () => {
  const [options, setOptions] = createSignal()
  const hud = await mount(() => (
    <>
      <Select id="select" options={options()} />
      <Stepper id="stepper" options={options()} />
      <Table id="table" rows={options()} rowKey={String} columns={[{ key: 'length', label: 'L' }]} />
    </>
  ))
  setOptions(['Low', 'High'])
  hud.mouse.press('select')
  expect(['stepper', 'table'].map((id) => hud.find(id).textContent)).toEqual(['Low', 'L 3 4'])
  expect(hud.find('select').accessible.expanded).toBe(true)
  setOptions([])
  flush()
  expect(hud.find('select').accessible.expanded).toBe(false)
})

test('a bad range, column count or colour is reported, and the screen lives on', async () => {
  const [count, setCount] = createSignal(0)
  const hud = await mount(() => (
    <Grid columns={count()}>
      <Slider id="slider" max={count() - 1} value={2} />
      <ColorPicker value={count() ? 'red' : 'rde'} />
    </Grid>
  ))
  expect(hud.takeErrors().join()).toMatch(/^(?=.*Grid needs)(?=.*Slider needs)(?=.*"rde" is not a colour)/)
  setCount(4)
  hud.advance()
  expect(hud.find('slider').textContent).toBe('2')
})

test('a number that is NaN steps from 0', async () => {
  const onChange = vi.fn()
  const hud = await mount(() => <NumberInput autoFocus value={NaN} onChange={onChange} />)
  hud.keyboard.press('ArrowRight')
  expect(onChange.mock.calls).toEqual([[1]])
})

test.each([
  [undefined, [240, 252, 206]],
  [100, [100, 100, 100]],
])('lists, tables and fields have a width of their own, within a room of %s', async (width, widths) => {
  const rows = { rows: ['a'], rowKey: String }
  const hud = await mount(() => (
    <Container style={{ alignItems: 'flex-start', width }}>
      <List id="list" {...rows}>
        {(row) => row()}
      </List>
      <Table id="table" {...rows} columns={['a', 'b'].map((key) => ({ key, label: key, minWidth: 10 }))} />
      <TextInput id="field" />
    </Container>
  ))
  expect(['list', 'table', 'field'].map((id) => hud.box(id)[2])).toEqual(widths)
})

test('a finger can hold a button that has a tooltip', async () => {
  const onPress = vi.fn()
  const hud = await mount(() => (
    <Tooltip content="For good">
      <Button id="delete" hold={900} onPress={onPress}>
        Delete
      </Button>
    </Tooltip>
  ))
  hud.finger().down('delete')
  hud.advance(1000)
  expect(onPress).toHaveBeenCalledOnce()
})

test('a spinner turns only while it is shown', async () => {
  const [display, setDisplay] = createSignal('flex')
  const hud = await mount(() => <Spinner id="spinner" style={{ display: display() }} />)
  const angle = () => {
    hud.advance()
    return hud.find('spinner').children[0].computedStyle.rotate
  }
  expect(angle()).not.toBe(angle())
  setDisplay('none')
  expect(angle()).toBe(angle())
})

test('a slider between two steps skips neither', async () => {
  const onChange = vi.fn()
  const hud = await mount(() => <Slider autoFocus max={10} step={3} defaultValue={10} onChange={onChange} />)
  hud.keyboard.press('ArrowLeft', 'ArrowLeft', 'ArrowRight', 'ArrowRight')
  expect(onChange.mock.calls.flat()).toEqual([9, 6, 9, 10])
})

test('tabs with no options ask for no page', async () => {
  const [options, setOptions] = createSignal([])
  const hud = await mount(() => (
    <Tabs id="tabs" options={options()}>
      {(tab) => tab.toUpperCase()}
    </Tabs>
  ))
  setOptions(['map'])
  flush()
  expect(hud.find('tabs').textContent).toBe('map MAP')
})

test('a column of numbers sorts as numbers when its first cell is empty', async () => {
  const rows = [null, -5, 1.5, -20, 1.25].map((n, id) => ({ id, n }))
  const hud = await mount(() => (
    <Table
      rows={rows}
      rowKey={(row) => row.id}
      locale="en"
      columns={[{ key: 'n', label: 'N' }]}
      defaultSort={{ key: 'n', direction: 'ascending' }}
    />
  ))
  expect(hud.snapshot().match(/(?<=")[-\d.]+(?=")/g)).toEqual(['-20', '-5', '1.25', '1.5'])
})

test('an endless time is not spelled out', async () => {
  const hud = await mount(() => (
    <Container id="both">
      <Countdown duration={Infinity} />
      <Cooldown remaining={Infinity} duration={1000} showTime />
    </Container>
  ))
  expect(hud.find('both').textContent).toBe('∞')
})
