import type { Backend, Bitmap, Frame, Picture } from '@solid-hud/core/backend'
import { Color, type ColorSource, Container, type Renderer } from 'pixi.js'
import { LayerTextures } from '../effects/layer-textures'
import { createFaces } from '../text/faces'
import { FontLibrary } from '../text/font-library'
import { Atlas } from '../textures/atlas'
import { loadBitmap } from '../textures/load-bitmap'
import { TextureIds } from '../textures/texture-ids'
import { texturePicture } from '../textures/texture-picture'
import { Batches } from './batches'

/** What core needs, from Pixi and the browser. It owns the view, the atlas and the meshes. */
export class PixiBackend implements Backend {
  readonly view = new Container({ label: 'solid-hud' })
  readonly metrics: FontLibrary
  readonly textures = new TextureIds()
  readonly surfaces = new LayerTextures(this.textures)
  readonly atlas: Atlas
  readonly face: Backend['face']
  readonly meshes: Batches

  constructor(readonly renderer: Renderer) {
    this.atlas = new Atlas(this.textures, renderer)
    this.metrics = new FontLibrary(this.atlas)
    this.face = createFaces(this.atlas, this.metrics)
    this.meshes = new Batches(this.view, renderer, this.textures, this.surfaces)
  }

  get atlasVersion(): number {
    return this.atlas.version
  }

  get batches(): number {
    return this.meshes.count
  }

  readColor(color: string | object): number[] {
    return new Color(color as ColorSource).toArray()
  }

  loadImage(url: string, signal: AbortSignal): Promise<Bitmap> {
    return loadBitmap(url, signal, this.atlas, this.textures)
  }

  openTexture(texture: object, changed: () => void): Picture {
    return texturePicture(texture, this.textures, changed, () => this.meshes.rebind())
  }

  get textEntry(): HTMLElement {
    return this.renderer.canvas
  }

  draw(frame: Frame): void {
    this.atlas.upload()
    this.surfaces.age()
    this.meshes.draw(frame)
  }

  setCursor(cursor: string | undefined): void {
    this.view.cursor = cursor
    this.renderer.events?.setCursor(cursor ?? 'default')
  }

  destroy(): void {
    this.view.removeChildren()
    this.view.destroy()
    this.meshes.destroy()
    this.surfaces.destroy()
    this.textures.collect()
    this.atlas.destroy()
  }
}
