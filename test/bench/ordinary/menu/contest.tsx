import type { JSX } from 'solid-js'
import { Text } from 'solid-hud'
import { createSignal } from 'solid-js'
import type { Subject } from '../../page/measure'
import { createStage } from '../../page/scenario'
import { OptionsMenu } from './options'

/** Runs inside the HUD before the menu is ever opened, and gives the component of the menu's content. */
export type Contender = () => () => JSX.Element

/** Long enough for a menu to fade out, and to prepare one. */
const WAITING_FRAMES = 120

/** A mount is the frame in which the menu opens over a HUD that is already there. */
export async function enter(contender: Contender): Promise<Subject> {
  const { app, hud, update } = await createStage()
  const [open, setOpen] = createSignal(false)
  hud.render(() => {
    const Content = contender()
    return (
      <>
        <Text>Score 0</Text>
        <OptionsMenu open={open()}>
          <Content />
        </OptionsMenu>
      </>
    )
  })
  function close() {
    setOpen(false)
    for (let frame = 0; frame < WAITING_FRAMES; frame++) update()
  }
  close()
  function mount() {
    setOpen(true)
    return { cases: {}, unmount: close }
  }
  return { app, update, mount }
}
