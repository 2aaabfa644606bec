import { Texture } from 'pixi.js'
import { Container, Image, Text } from 'solid-hud'
import { Show, createSignal } from 'solid-js'
import type { Scenario } from '../page/scenario'
import { paintIcon } from '../raid/art'
import { COLORS, FONT } from '../raid/scene.mjs'

const grid = {
  flexDirection: 'row',
  flexWrap: 'wrap',
  width: 880,
  gap: 4,
  ...FONT,
  color: COLORS.text,
} as const
const slot = { width: 40, height: 40, padding: 4, borderRadius: 4, backgroundColor: COLORS.panel }

/** 200 focusable slots, each with an icon and a count, are built on opening and freed on closing. */
export default (({ hud }) => {
  const icon = Texture.from(paintIcon())
  const [open, setOpen] = createSignal(true)
  hud.render(() => (
    <Show when={open()}>
      <Container style={grid}>
        {Array.from({ length: 200 }, (_, index) => (
          <Container focusable autoFocus={index === 0} style={slot}>
            <Image src={icon} style={{ width: 24, height: 24 }} />
            <Text style={{ position: 'absolute', right: 3, bottom: 1 }}>{1 + ((index * 7) % 99)}</Text>
          </Container>
        ))}
      </Container>
    </Show>
  ))

  const turn = (to: boolean) => ({
    before() {
      setOpen(!to)
      hud.update(0)
    },
    step: () => setOpen(to),
  })
  return { open: turn(true), close: turn(false) }
}) satisfies Scenario
