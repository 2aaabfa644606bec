// Paints the village, which never changes, into one picture.
import type { Texture } from 'pixi.js'
import { type Area, COTTAGE, POND, SCREEN, STALL } from '../game/map'
import { type Ink, PALETTE } from './palette'
import { createCanvas, textureOf } from './sheet'

/** The forest reaches this far past each edge, for screens of another shape. */
export const FOREST = { x: 180, y: 360 }
const TREE_SPACING = { x: 20, y: 15 }
const ROAD_Y = 108

/** A number from 0 to 1 that depends only on a place. */
function noise(x: number, y: number): number {
  const wave = Math.sin(x * 127.1 + y * 311.7) * 43758.5453
  return wave - Math.floor(wave)
}

class Brush {
  readonly page = createCanvas(SCREEN.width + FOREST.x * 2, SCREEN.height + FOREST.y * 2)

  rect(ink: Ink, x: number, y: number, width = 1, height = 1): void {
    this.page.fillStyle = PALETTE[ink]
    this.page.fillRect(Math.round(x) + FOREST.x, Math.round(y) + FOREST.y, width, height)
  }

  /** A rectangle with a dark line around it. */
  block(ink: Ink, x: number, y: number, width: number, height: number): void {
    this.rect('k', x - 1, y - 1, width + 2, height + 2)
    this.rect(ink, x, y, width, height)
  }

  oval(ink: Ink, x: number, y: number, across: number, down: number): void {
    for (let row = -down; row < down; row++) {
      const half = Math.round(across * Math.sqrt(1 - ((row + 0.5) / down) ** 2))
      this.rect(ink, x - half, y + row, half * 2, 1)
    }
  }
}

function paintGrass(brush: Brush): void {
  brush.rect('d', -FOREST.x, -FOREST.y, brush.page.canvas.width, brush.page.canvas.height)
  brush.rect('g', -10, 0, SCREEN.width + 20, SCREEN.height + 10)
  for (let y = 30; y < SCREEN.height; y += 7) {
    for (let x = 0; x < SCREEN.width; x += 9) {
      const luck = noise(x, y)
      const left = x + Math.floor(noise(y, x) * 8)
      if (luck < 0.3) {
        for (const blade of [0, 2])
          brush.rect(luck < 0.18 ? 'G' : 'l', left + blade, y - blade / 2, 1, 2 + blade / 2)
      } else if (luck > (x > 200 ? 0.82 : 0.94)) {
        brush.rect('G', left, y + 1, 1, 3)
        brush.rect(x > 200 ? 'v' : 'w', left - 1, y, 3, 1)
        brush.rect(x > 200 ? 'p' : 'y', left, y - 1, 1, 2)
      }
    }
  }
}

function paintRoads(brush: Brush): void {
  const stones: [number, number][] = []
  for (let x = -10; x < 205; x += 4) stones.push([x, ROAD_Y + Math.sin(x / 30) * 3])
  for (const { x, y, width, height } of [COTTAGE, STALL]) {
    for (let down = y + height; down < ROAD_Y; down += 3) stones.push([x + width / 2, down])
  }
  for (const [x, y] of stones) brush.oval('G', x, y - 1, 9, 8)
  for (const [x, y] of stones) brush.oval('S', x, y, 8 + Math.round(noise(x, y)), 8)
  for (const [x, y] of stones) if (noise(y, x) < 0.5) brush.rect('s', x, y - 5 + noise(x, y) * 10, 3, 1)
}

function paintPond(brush: Brush, { x, y, width, height }: Area): void {
  const middle = [x + width / 2, y + height / 2] as const
  brush.oval('N', middle[0], middle[1] - 1, width / 2 + 1, height / 2 + 1)
  brush.oval('B', middle[0], middle[1], width / 2, height / 2)
  brush.oval('b', middle[0], middle[1] + 1, width / 2 - 1, height / 2 - 1)
  for (const [across, down] of [
    [10, 9],
    [26, 15],
    [34, 7],
    [15, 16],
  ] as const)
    brush.rect('c', x + across, y + down, 5, 1)
  brush.oval('l', x + 41, y + 13, 3, 2)
  brush.rect('p', x + 40, y + 11, 2, 2)
}

function paintCottage(brush: Brush, { x, y, width, height }: Area): void {
  const eaves = y + 22
  const foot = y + height
  brush.rect('G', x, foot, width + 3, 3)
  brush.block('S', x + 3, eaves, width - 6, foot - eaves)
  brush.rect('z', x + 3, foot - 3, width - 6, 3)
  for (const beam of [3, width - 5]) brush.rect('N', x + beam, eaves, 2, foot - eaves - 3)
  brush.rect('n', x + 3, eaves, width - 6, 3)
  brush.block('n', x + width / 2 - 5, foot - 15, 10, 15)
  for (const plank of [-2, 1]) brush.rect('N', x + width / 2 + plank, foot - 15, 1, 15)
  brush.rect('y', x + width / 2 + 3, foot - 8, 1, 2)
  for (const left of [x + 9, x + width - 18]) {
    brush.block('c', left, eaves + 6, 9, 7)
    brush.rect('N', left + 4, eaves + 6, 1, 7)
    brush.rect('N', left, eaves + 9, 9, 1)
  }
  brush.block('r', x, y, width, 22)
  for (let row = 0; row < 5; row++) {
    brush.rect('R', x, y + row * 4 + 5, width, 1)
    for (let tile = (row % 2) * 3 + 2; tile < width; tile += 6)
      brush.rect('R', x + tile, y + row * 4 + 2, 1, 3)
  }
  brush.rect('p', x, y, width, 1)
  brush.block('z', x + width - 15, y - 5, 7, 11)
  brush.rect('W', x + width - 15, y - 5, 7, 2)
}

function paintStall(brush: Brush, { x, y, width, height }: Area): void {
  const foot = y + height
  brush.rect('G', x, foot, width + 3, 3)
  brush.block('N', x + 3, y + 12, width - 6, height - 12)
  for (const post of [2, width - 4]) brush.block('n', x + post, y + 12, 2, height - 12)
  brush.block('n', x + 1, foot - 10, width - 2, 10)
  brush.rect('o', x + 1, foot - 10, width - 2, 2)
  brush.rect('N', x + 1, foot - 4, width - 2, 1)
  for (const [index, ink] of (['r', 'b', 'l', 'y', 'r'] as const).entries()) {
    brush.block(ink, x + 9 + index * 9, foot - 14, 3, 4)
    brush.rect('w', x + 9 + index * 9, foot - 14)
  }
  brush.block('w', x - 2, y, width + 4, 14)
  for (let stripe = 0; stripe * 6 < width + 4; stripe++) {
    const left = x - 2 + stripe * 6
    brush.rect('k', left, y + 14, 6, 3)
    brush.rect(stripe % 2 ? 'w' : 'b', left, y, 6, 11)
    brush.rect(stripe % 2 ? 'W' : 'B', left, y + 11, 6, 4)
    brush.rect(stripe % 2 ? 'W' : 'B', left + 1, y + 15, 4, 1)
  }
}

function paintTree(brush: Brush, x: number, y: number): void {
  brush.block('N', x - 2, y - 7, 4, 7)
  brush.oval('k', x, y - 15, 14, 12)
  brush.oval('d', x, y - 15, 13, 11)
  brush.oval('G', x - 1, y - 17, 11, 9)
  brush.oval('g', x - 4, y - 20, 5, 4)
  for (let leaf = 0; leaf < 9; leaf++) {
    const across = noise(x + leaf, y) * 16 - 9
    const down = noise(x, y + leaf) * 12 - 22
    brush.rect(across + down < -18 ? 'l' : 'd', x + across, y + down, 2, 1)
  }
}

function paintForest(brush: Brush): void {
  for (let y = -FOREST.y; y < SCREEN.height + FOREST.y + 30; y += TREE_SPACING.y) {
    const shift = (Math.abs(y / TREE_SPACING.y) % 2) * (TREE_SPACING.x / 2)
    for (let x = shift - FOREST.x; x < SCREEN.width + FOREST.x; x += TREE_SPACING.x) {
      const isClearing = x > 0 && x < SCREEN.width && y > 30 && y < SCREEN.height + 5
      if (!isClearing) paintTree(brush, x + Math.round(noise(x, y) * 4 - 2), y + Math.round(noise(y, x) * 4))
    }
  }
}

export function createVillageArt(): Texture {
  const brush = new Brush()
  paintGrass(brush)
  paintRoads(brush)
  paintPond(brush, POND)
  paintForest(brush)
  paintCottage(brush, COTTAGE)
  paintStall(brush, STALL)
  return textureOf(brush.page)
}
