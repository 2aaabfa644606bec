import '@pixi/layout'
import { BitmapText, Container, Sprite, Texture } from 'pixi.js'
import { createApp } from '../../page/stage'
import type { Contender, Raid } from '../contest'
import { BAR, COLORS, FRAME, ICON, MAX_HEALTH, NAME, NUMBER, healthAt, nameOf } from '../scene.mjs'
import { spriteKit } from '../sprites'

const sizeOf = ({ width, height }: { width: number; height: number }) => ({ width, height })

/**
 * Tuned: bitmap text, and sprites in place of `LayoutContainer`'s graphics. Every size is fixed and the bar
 * is scaled, so no change runs Yoga. Nothing has an intrinsic size, so its walk to find them is put off for good.
 */
export default async function create({ count, width, height }: Raid, throttle = 1e9): Promise<Contender> {
  const app = await createApp({ layout: { throttle } } as object)
  const { panel, icon, style, installFont } = spriteKit()
  const numbers: BitmapText[] = []
  const fills: Sprite[] = []

  function setHealth(index: number, health: number) {
    numbers[index]!.text = health
    fills[index]!.scale.x = (BAR.width * health) / MAX_HEALTH
  }

  const label = (text: string, box: typeof NAME, objectPosition: 'left top' | 'right top') =>
    new BitmapText({ text, style, layout: { ...sizeOf(box), objectFit: 'none', objectPosition } })

  function createFrame(index: number) {
    numbers[index] = label('', NUMBER, 'right top')
    fills[index] = new Sprite({ texture: Texture.WHITE, tint: COLORS.fill, ...sizeOf(BAR) })
    setHealth(index, healthAt(index, 0))
    const row = new Container({ layout: { flexDirection: 'row' } })
    row.addChild(label(nameOf(index), NAME, 'left top'), numbers[index]!)
    const bar = new Container({ layout: sizeOf(BAR) })
    bar.addChild(new Sprite({ texture: Texture.WHITE, tint: COLORS.track, ...sizeOf(BAR) }), fills[index]!)
    const column = new Container({
      layout: { flexDirection: 'column', flexGrow: 1, justifyContent: 'space-between' },
    })
    column.addChild(row, bar)
    const frame = new Container({ layout: { ...sizeOf(FRAME), padding: FRAME.padding, gap: FRAME.gap } })
    frame.addChild(new Sprite(panel), new Sprite({ texture: icon, layout: sizeOf(ICON) }), column)
    return frame
  }

  function mount() {
    installFont()
    const root = new Container({
      layout: { width, height, flexWrap: 'wrap', alignContent: 'flex-start', gap: FRAME.gap },
    })
    for (let index = 0; index < count; index++) root.addChild(createFrame(index))
    app.stage.addChild(root)
    return () => root.destroy({ children: true })
  }

  return { app, mount, setHealth }
}
