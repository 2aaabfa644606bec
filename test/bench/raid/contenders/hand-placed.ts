import { BitmapText, Container, Sprite, Texture } from 'pixi.js'
import { createApp } from '../../page/stage'
import type { Contender, Raid } from '../contest'
import { BAR, COLORS, ICON, MAX_HEALTH, NAME, NUMBER, healthAt, nameOf, placeOf } from '../scene.mjs'
import { spriteKit } from '../sprites'

/** Sprites and bitmap text at fixed places. `grouped` makes each row a render group. */
export default async function create({ count, columns }: Raid, grouped = false): Promise<Contender> {
  const app = await createApp()
  const { panel, icon, style, installFont } = spriteKit()
  const numbers: BitmapText[] = []
  const fills: Sprite[] = []

  function setHealth(index: number, health: number) {
    numbers[index]!.text = health
    fills[index]!.scale.x = (BAR.width * health) / MAX_HEALTH
  }

  function mount() {
    installFont()
    const root = app.stage.addChild(new Container())
    let parent = root
    for (let index = 0; index < count; index++) {
      if (grouped && index % columns === 0) parent = root.addChild(new Container({ isRenderGroup: true }))
      const right = NUMBER.x + NUMBER.width
      numbers[index] = new BitmapText({ style, x: right, y: NUMBER.y, anchor: { x: 1, y: 0 } })
      fills[index] = new Sprite({ texture: Texture.WHITE, tint: COLORS.fill, ...BAR })
      setHealth(index, healthAt(index, 0))
      parent
        .addChild(new Container(placeOf(index, columns)))
        .addChild(
          new Sprite(panel),
          new Sprite({ texture: icon, x: ICON.x, y: ICON.y }),
          new BitmapText({ text: nameOf(index), style, x: NAME.x, y: NAME.y }),
          numbers[index]!,
          new Sprite({ texture: Texture.WHITE, tint: COLORS.track, ...BAR }),
          fills[index]!,
        )
    }
    return () => root.destroy({ children: true })
  }

  return { app, mount, setHealth }
}
