import type { TextureSource } from 'pixi.js'

/** Gives each texture in use the lowest free id, so that a few textures always fit one draw call. */
export class TextureIds {
  readonly sources: (TextureSource | undefined)[] = []
  /** Changes whenever `sources` does. */
  version = 0
  private readonly uses: number[] = []
  private readonly retired: TextureSource[] = []

  acquire(source: TextureSource): number {
    let id = this.sources.indexOf(source)
    if (id < 0) {
      id = this.sources.indexOf(undefined)
      if (id < 0) id = this.sources.length
      this.replace(id, source)
    }
    this.uses[id] = (this.uses[id] ?? 0) + 1
    return id
  }

  release(id: number): void {
    if (--this.uses[id]!) return
    this.replace(id, undefined)
    while (this.sources.length && !this.sources[this.sources.length - 1]) this.sources.pop()
  }

  replace(id: number, source: TextureSource | undefined): void {
    this.sources[id] = source
    this.version++
  }

  /** Destroys a texture of ours once no shader holds it, which is after the next draw. */
  retire(source: TextureSource): void {
    this.retired.push(source)
  }

  collect(): void {
    while (this.retired.length) this.retired.pop()!.destroy()
  }
}
