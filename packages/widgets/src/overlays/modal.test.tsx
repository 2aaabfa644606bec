import { Container, Text, scope } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'
import { Button, Modal } from '../index'

function Opener(props) {
  const [open, setOpen] = createSignal(false)
  return (
    <>
      <Button id={props.id} onPress={() => setOpen(true)}>
        Open
      </Button>
      <Modal id={`${props.id}-modal`} open={open()} onClose={() => setOpen(false)} actions={props.actions}>
        {props.children}
      </Modal>
    </>
  )
}

test('nested dialogs each give focus back to their opener, and leave no node behind', async () => {
  const hud = await mount(() => (
    <Opener id="a">
      <Opener id="b">
        <Button id="c">OK</Button>
      </Opener>
    </Opener>
  ))
  const { nodes } = hud.stats()
  const pad = hud.connectPad()
  const after = (button) => {
    pad.press(button)
    return hud.focusedId()
  }
  expect(['dpadDown', 'south', 'south', 'east', 'start'].map(after)).toEqual(['a', 'b', 'c', 'b', 'a'])
  hud.advance(300)
  expect(hud.stats().nodes).toBe(nodes)
})

test.each([0, 1])(
  'no direction escapes a modal with %i controls, and the game hears nothing',
  async (count) => {
    const hud = await mount(() => <Opener id="a">{count ? <Button id="only">OK</Button> : 'Wait'}</Opener>)
    hud.mouse.press('a')
    const heard = []
    hud.input.on('action', (event) => heard.push(event.action))
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Tab', 'Digit1']) {
      hud.keyboard.press(key)
      expect(hud.focusedId()).toBe(count ? 'only' : undefined)
    }
    expect(hud.mouse.press({ x: 790, y: 590 })).toBe(true)
    expect(heard).toEqual([])
  },
)

test('a modal that is fading out takes no input', async () => {
  let presses = 0
  const hud = await mount(() => (
    <Opener id="a">
      <Button id="ok" onPress={() => presses++}>
        OK
      </Button>
    </Opener>
  ))
  hud.mouse.press('a')
  hud.advance(300)
  hud.keyboard.press('Escape')
  hud.mouse.press('ok')
  expect(presses).toBe(0)
})

test.each(['none', 'body', 'footer'])(
  'a pad reads all of a long text, with buttons in: %s',
  async (where) => {
    const hud = await mount(() => (
      <Opener id="a" actions={where === 'footer' && <Button autoFocus>OK</Button>}>
        <Text id="top">Terms</Text>
        <Container style={{ height: 1500 }} />
        <Text id="end">The end</Text>
        {where === 'body' && <Button>OK</Button>}
      </Opener>
    ))
    const pad = hud.connectPad()
    pad.press('dpadDown', 'south')
    expect(hud.box('a-modal')[3]).toBeLessThan(600)
    pad.stick('right', 0, 1)
    hud.advance(2000)
    pad.stick('right', 0, 0)
    expect(hud.box('end')[1]).toBeLessThan(600)
    pad.press(...Array(25).fill('dpadUp'))
    expect(hud.box('top')[1]).toBeGreaterThan(0)
  },
)

test('wrapping that is asked of a modal applies to its scrolling body', async () => {
  const hud = await mount(() => (
    <Modal open focusScope={scope({ wrap: true })}>
      {Array.from({ length: 30 }, (_, index) => (
        <Button id={`b${index}`} />
      ))}
    </Modal>
  ))
  hud.keyboard.press('ArrowUp')
  expect(hud.focusedId()).toBe('b29')
})
