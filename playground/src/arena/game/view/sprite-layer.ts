import { Container, Sprite, type Texture } from 'pixi.js'
import type { Point } from '../simulation/geometry'

/** Short-lived sprites, drawn afresh each frame from a pool. */
export class SpriteLayer {
  readonly view = new Container<Sprite>()
  private used = 0

  constructor(blendMode: 'normal' | 'add') {
    this.view.blendMode = blendMode
  }

  /** Shows a centred sprite of a width in world units, until the frame after `finish`. */
  draw(texture: Texture, at: Point, width = texture.width, alpha = 1, rotation = 0): Sprite {
    const sprite = this.view.children[this.used++] ?? this.view.addChild(new Sprite({ anchor: 0.5 }))
    sprite.texture = texture
    sprite.position.copyFrom(at)
    sprite.scale.set(width / texture.width)
    sprite.alpha = alpha
    sprite.rotation = rotation
    sprite.visible = true
    return sprite
  }

  /** Hides the sprites that this frame did not draw. */
  finish(): void {
    const { children } = this.view
    for (let index = this.used; index < children.length; index++) children[index]!.visible = false
    this.used = 0
  }
}
