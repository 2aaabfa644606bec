import '@pixi/layout'
import { BitmapFont, BitmapText, Container, Sprite, TextStyle, Texture } from 'pixi.js'
import { createApp } from '../page/stage'
import { paintIcon } from '../raid/art'
import { COLORS, FONT } from '../raid/scene.mjs'
import { BAR, CHARACTERS, GAP, ICON, MAX_AMOUNT, amountAt, nameAt } from './look'

type Style = Record<string, unknown>

export const COLUMN = { flexDirection: 'column', gap: GAP, flexShrink: 0 }
export const ROW = { flexDirection: 'row', alignItems: 'center', gap: GAP, flexShrink: 0 }
export const SIDES = { flexDirection: 'row', justifyContent: 'space-between', alignItems: 'flex-start' }

/**
 * @pixi/layout, tuned: bitmap text, sprites in place of `LayoutContainer`'s graphics, and bars that are scaled and not
 * laid out. It has no throttle, since labels that size themselves would lag behind one.
 */
export async function createPixiKit() {
  const app = await createApp({ layout: { throttle: 0 } } as object)
  const style = new TextStyle({ ...FONT, fontFamily: 'ordinary', fill: COLORS.text })
  const texture = Texture.from(paintIcon())
  let isInstalled = false

  const box = (layout: Style, ...children: Container[]) => {
    const container = new Container({ layout })
    if (children.length) container.addChild(...children)
    return container
  }
  const label = (text: string | number) => new BitmapText({ text, style, layout: { flexShrink: 0 } })
  const icon = (size = ICON) => new Sprite({ texture, layout: { width: size, height: size } })
  const backing = (tint: string) =>
    new Sprite({
      texture: Texture.WHITE,
      tint,
      layout: { position: 'absolute', width: '100%', height: '100%' },
    })

  /** An icon, two labels and a bar. */
  function member(index: number) {
    const amount = label('')
    const fill = new Sprite({ texture: Texture.WHITE, tint: COLORS.fill, ...BAR })
    const bar = box(BAR, new Sprite({ texture: Texture.WHITE, tint: COLORS.track, ...BAR }), fill)
    function setAmount(value: number) {
      amount.text = value
      fill.scale.x = (BAR.width * value) / MAX_AMOUNT
    }
    setAmount(amountAt(index, 0))
    return {
      view: box({ ...ROW, padding: 2 }, backing(COLORS.panel), icon(), label(nameAt(index)), amount, bar),
      setAmount,
    }
  }

  /** Adds a child at the end of a list, and destroys the oldest. */
  function shift(list: Container, child: Container) {
    list.children[0]!.destroy({ children: true })
    list.addChild(child)
  }

  /** Glyphs are rasterised during the first mount, as they are for everyone else. */
  function show(layout: Style, build: () => Container[]) {
    if (!isInstalled)
      BitmapFont.install({
        name: 'ordinary',
        style: { ...FONT, fill: COLORS.text },
        chars: CHARACTERS,
        skipKerning: true,
      })
    isInstalled = true
    const root = app.stage.addChild(box({ ...layout, width: innerWidth, height: innerHeight }, ...build()))
    return () => root.destroy({ children: true })
  }

  return { app, box, label, icon, member, shift, show }
}
