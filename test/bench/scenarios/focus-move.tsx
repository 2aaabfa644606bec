import { Container } from 'solid-hud'
import { createSignal } from 'solid-js'
import type { Scenario } from '../page/scenario'

const COLUMNS = 40
const ROWS = 25
const control = { width: 28, height: 24, backgroundColor: '#202838' }

/** 1,000 controls in a grid, with focus sweeping along the middle row and back. */
export default (({ hud }) => {
  const [padding, setPadding] = createSignal(0)
  hud.render(() => (
    <Container style={{ padding: padding(), gap: 3 }}>
      {Array.from({ length: ROWS }, (_, row) => (
        <Container style={{ flexDirection: 'row', gap: 3 }}>
          {Array.from({ length: COLUMNS }, (_, column) => (
            <Container focusable autoFocus={row === 12 && column === 0} style={control} />
          ))}
        </Container>
      ))}
    </Container>
  ))

  let moves = 0
  function move() {
    const from = hud.focus.current()
    hud.focus.move(Math.floor(moves++ / (COLUMNS - 1)) % 2 ? 'left' : 'right')
    if (hud.focus.current() === from) throw new Error('Focus did not move.')
  }
  const shift = (tick: number) => setPadding(tick % 2 ? 8 : 0)

  return {
    'a move': move,
    'a layout change': shift,
    'the first move after it': {
      before(tick) {
        shift(tick)
        hud.update(0)
      },
      step: move,
    },
  }
}) satisfies Scenario
