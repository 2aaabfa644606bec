/** Notices that a web font has arrived, however it was loaded. */
export class FontWatcher {
  private readonly awaited = new WeakSet<FontFace>()
  /** The faces that were loaded at the last look. Holding them also keeps WebKit from making them anew. */
  private loaded: FontFace[] = []
  private count = 0
  private mayHaveChanged = false

  constructor(
    private readonly fonts: FontFaceSet,
    signal: AbortSignal,
  ) {
    fonts.addEventListener('loadingdone', this.suspect, { signal })
    this.look()
  }

  /** Whether the loaded faces have changed since the last call. It is cheap enough for each frame. */
  poll(): boolean {
    // A face that is added once it has loaded, as Pixi's assets are, raises no event.
    return (this.mayHaveChanged || this.fonts.size !== this.count) && this.look()
  }

  private readonly suspect = (): void => {
    this.mayHaveChanged = true
  }

  private look(): boolean {
    const before = this.loaded
    const faces = [...this.fonts]
    this.mayHaveChanged = false
    this.count = this.fonts.size
    this.loaded = faces.filter((face) => face.status === 'loaded')
    // WebKit raises no `loadingdone` for a font that only a canvas asked for. Waiting on a face does not fetch it.
    for (const face of faces) {
      if (face.status === 'loaded' || this.awaited.has(face)) continue
      this.awaited.add(face)
      face.loaded.then(this.suspect, this.suspect)
    }
    return before.length !== this.loaded.length || before.some((face, index) => face !== this.loaded[index])
  }
}
