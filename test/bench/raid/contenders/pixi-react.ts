import { createRoot, extend } from '@pixi/react'
import { BitmapText, Container, Sprite, Texture } from 'pixi.js'
import { createElement as h, memo, useState } from 'react'
// The package has no `flushSync`. Without it, React's work would fall outside the timed frame.
import { reconciler } from '../../../node_modules/@pixi/react/lib/core/reconciler.mjs'
import { stageOptions } from '../../page/stage'
import type { Contender, Raid } from '../contest'
import { BAR, COLORS, ICON, MAX_HEALTH, NAME, NUMBER, healthAt, nameOf, placeOf } from '../scene.mjs'
import { spriteKit } from '../sprites'

const TOP_RIGHT = { x: 1, y: 0 }

/** Placed by hand, with no layout. Health is local state, so a change renders one number and one fill. */
export default async function create({ count, columns }: Raid): Promise<Contender> {
  extend({ BitmapText, Container, Sprite })
  const { panel, icon, style, installFont } = spriteKit()
  const setters: ((health: number) => void)[] = []
  let show: (shown: boolean) => void

  const Health = memo(({ index }: { index: number }) => {
    const [health, setHealth] = useState(healthAt(index, 0))
    setters[index] = setHealth
    const [x, width] = [NUMBER.x + NUMBER.width, (BAR.width * health) / MAX_HEALTH]
    return [
      h('pixiBitmapText', { key: 0, text: health, style, x, y: NUMBER.y, anchor: TOP_RIGHT }),
      h('pixiSprite', { key: 1, texture: Texture.WHITE, tint: COLORS.fill, ...BAR, width }),
    ]
  })

  const frame = (_: unknown, index: number) =>
    h(
      'pixiContainer',
      { key: index, ...placeOf(index, columns) },
      h('pixiSprite', { texture: panel }),
      h('pixiSprite', { texture: icon, x: ICON.x, y: ICON.y }),
      h('pixiBitmapText', { text: nameOf(index), style, x: NAME.x, y: NAME.y }),
      h('pixiSprite', { texture: Texture.WHITE, tint: COLORS.track, ...BAR }),
      h(Health, { index }),
    )

  function Frames() {
    const [shown, setShown] = useState(false)
    show = setShown
    return shown && h('pixiContainer', null, Array.from({ length: count }, frame))
  }

  const canvas = document.body.appendChild(document.createElement('canvas'))
  const app = await createRoot(canvas).render(h(Frames), stageOptions())
  while (!show!) await new Promise((resolve) => setTimeout(resolve))

  function batch(writes: () => void) {
    reconciler.flushSyncFromReconciler(writes)
  }

  function mount() {
    installFont()
    batch(() => show(true))
    return () => batch(() => show(false))
  }

  return { app, mount, batch, setHealth: (index, health) => setters[index]!(health) }
}
