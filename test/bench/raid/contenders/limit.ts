import { Buffer, BufferUsage, Geometry, Mesh, Shader, Texture } from 'pixi.js'
import { createApp } from '../../page/stage'
import { paint, paintIcon, paintPanel } from '../art'
import type { Contender, Raid } from '../contest'
import { BAR, COLORS, FONT, FRAME, ICON, MAX_HEALTH, NAME, NUMBER } from '../scene.mjs'
import { healthAt, nameOf, placeOf } from '../scene.mjs'

const ATLAS = 256
const CELL = 16
/** A quad is a rectangle on screen, then one in the atlas. */
const FLOATS = 8
const DIGITS = 4
/** A panel, an icon, a track, nine letters, a fill and the digits. The last two change. */
const FILL_SLOT = 12
const QUADS = FILL_SLOT + 1 + DIGITS

const vertex = `
  in vec2 aPosition; in vec4 aRect; in vec4 aSource; out vec2 vUv;
  uniform mat3 uProjectionMatrix;
  void main() {
    vUv = (aSource.xy + aPosition * aSource.zw) / ${ATLAS}.0;
    gl_Position = vec4((uProjectionMatrix * vec3(aRect.xy + aPosition * aRect.zw, 1.0)).xy, 0.0, 1.0);
  }`
const fragment = `
  in vec2 vUv; uniform sampler2D uAtlas;
  void main() { gl_FragColor = texture2D(uAtlas, vUv); }`

const cellX = (code: number) => (code % 16) * CELL
const cellY = (code: number) => (code >> 4) * CELL

function createShader(advances: number[]) {
  const atlas = paint(ATLAS, ATLAS, (pen) => {
    pen.drawImage(paintPanel(), 0, 0)
    pen.drawImage(paintIcon(), 128, 0)
    for (const [x, color] of [
      [160, COLORS.track],
      [176, COLORS.fill],
    ] as const) {
      pen.fillStyle = color
      pen.fillRect(x, 0, CELL, CELL)
    }
    pen.font = `${FONT.fontSize}px ${FONT.fontFamily}`
    pen.fillStyle = COLORS.text
    for (let code = 32; code < 127; code++) {
      const { width, fontBoundingBoxAscent } = pen.measureText(String.fromCharCode(code))
      advances[code] = width
      pen.fillText(String.fromCharCode(code), cellX(code), cellY(code) + fontBoundingBoxAscent)
    }
  })
  return Shader.from({ gl: { vertex, fragment }, resources: { uAtlas: Texture.from(atlas).source } })
}

/** The least that Pixi can do: one instanced mesh, typed-array writes, and one ranged upload a frame. */
export default async function create({ count, columns }: Raid): Promise<Contender> {
  const app = await createApp()
  const advances: number[] = []
  let shader: Shader | undefined
  let data: Float32Array
  let buffer: Buffer
  let firstDirty = count
  let lastDirty = -1

  function put(
    slot: number,
    x: number,
    y: number,
    w: number,
    h: number,
    u: number,
    v: number,
    solid = false,
  ) {
    let at = slot * FLOATS
    data[at++] = x
    data[at++] = y
    data[at++] = w
    data[at++] = h
    data[at++] = u
    data[at++] = v
    data[at++] = solid ? 0 : w
    data[at] = solid ? 0 : h
  }

  function putGlyph(slot: number, code: number, x: number, y: number) {
    put(slot, Math.round(x), y, Math.ceil(advances[code]!), NAME.height, cellX(code), cellY(code))
  }

  function setHealth(index: number, health: number) {
    const { x, y } = placeOf(index, columns)
    let slot = index * QUADS + FILL_SLOT
    put(slot++, x + BAR.x, y + BAR.y, (BAR.width * health) / MAX_HEALTH, BAR.height, 184, 8, true)
    let pen = x + NUMBER.x + NUMBER.width
    let rest = health
    for (let digit = 0; digit < DIGITS; digit++) {
      const code = rest ? 48 + (rest % 10) : 32
      pen -= advances[code]!
      putGlyph(slot++, code, pen, y + NUMBER.y)
      rest = Math.floor(rest / 10)
    }
    firstDirty = Math.min(firstDirty, index)
    lastDirty = Math.max(lastDirty, index)
  }

  function mount() {
    shader ??= createShader(advances)
    data = new Float32Array(count * QUADS * FLOATS)
    for (let index = 0; index < count; index++) {
      const { x, y } = placeOf(index, columns)
      let slot = index * QUADS
      put(slot++, x, y, FRAME.width, FRAME.height, 0, 0)
      put(slot++, x + ICON.x, y + ICON.y, ICON.width, ICON.height, 128, 0)
      put(slot++, x + BAR.x, y + BAR.y, BAR.width, BAR.height, 168, 8, true)
      let pen = x + NAME.x
      for (const letter of nameOf(index)) {
        putGlyph(slot++, letter.charCodeAt(0), pen, y + NAME.y)
        pen += advances[letter.charCodeAt(0)]!
      }
      setHealth(index, healthAt(index, 0))
    }
    buffer = new Buffer({ data, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST })
    const attribute = { buffer, format: 'float32x4', stride: FLOATS * 4, instance: true } as const
    const geometry = new Geometry({
      attributes: {
        aPosition: [0, 0, 1, 0, 1, 1, 0, 1],
        aRect: { ...attribute, offset: 0 },
        aSource: { ...attribute, offset: 16 },
      },
      indexBuffer: [0, 1, 2, 0, 2, 3],
      instanceCount: count * QUADS,
    })
    const mesh = app.stage.addChild(new Mesh({ geometry, shader }))
    return () => {
      mesh.destroy()
      geometry.destroy(true)
    }
  }

  function update() {
    if (lastDirty < 0) return
    const bytes = QUADS * FLOATS * 4
    buffer.update((lastDirty + 1 - firstDirty) * bytes, firstDirty * bytes)
    firstDirty = count
    lastDirty = -1
  }

  return { app, mount, setHealth, update }
}
