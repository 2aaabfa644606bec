import { LINE_WORDS, type Words } from '@solid-hud/core/backend'
import { BufferImageSource } from 'pixi.js'
import { TEXEL_WORDS } from '../shader/layout-code'

/** A buffer of core's, as a texture. */
export class WordTexture {
  source: BufferImageSource | undefined

  /** `replaced` is given the texture that a new array has made obsolete, if there was one. */
  constructor(private readonly replaced: (old: BufferImageSource | undefined) => void) {}

  /** Uploads the words that changed, or all of a new array. */
  sync({ integers, changed }: Words): void {
    const { source } = this
    if (integers === source?.resource) {
      for (let range = 0; range < changed.count; range++) {
        source.update(
          Math.floor(changed.starts[range]! / TEXEL_WORDS),
          Math.ceil(changed.ends[range]! / TEXEL_WORDS),
        )
      }
      return
    }
    this.source = new BufferImageSource({
      resource: integers,
      width: LINE_WORDS / TEXEL_WORDS,
      height: integers.length / LINE_WORDS,
      scaleMode: 'nearest',
    })
    this.replaced(source)
  }
}
