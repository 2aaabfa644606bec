import { LINE_WORDS } from '@solid-hud/core/backend'
import { BufferImageSource } from 'pixi.js'

/** An array of core's, as a texture with four words to a texel. */
export class WordTexture {
  source: BufferImageSource | undefined

  /** `replaced` is given the texture that a new array has made obsolete, if there was one. */
  constructor(private readonly replaced: (old: BufferImageSource | undefined) => void) {}

  /** Uploads the words that changed, or all of a new array. */
  sync(words: Uint32Array, from: number, to: number): void {
    const { source } = this
    if (words === source?.resource) return to > from ? source.update(from / 4, to / 4) : undefined
    const height = words.length / LINE_WORDS
    this.source = new BufferImageSource({
      resource: words,
      width: LINE_WORDS / 4,
      height,
      scaleMode: 'nearest',
    })
    this.replaced(source)
  }
}
