// Draws the world in Pixi, beneath the HUD and on the same grid.
import { Container, Sprite, type Texture } from 'pixi.js'
import type { Screen } from 'solid-hud'
import type { FigureArt } from './art/figures'
import { FOREST, createVillageArt } from './art/village'
import type { Game } from './game/game'
import { PEOPLE, type Point, SCREEN } from './game/map'

export interface View {
  update(game: Game): void
  /** Between the art's pixels and the screen's CSS pixels. */
  toScreen(place: Point): Point
  toWorld(point: Point): Point
}

const STEP_MS = 140
const HOP_MS = 320
const BLINK_MS = 90
const SWORD_OFFSET = { x: 10, y: -2 }

export function createView(stage: Container, screen: Screen, art: FigureArt): View {
  const world = stage.addChild(new Container({ sortableChildren: true }))
  world.addChild(new Sprite({ texture: createVillageArt(), x: -FOREST.x, y: -FOREST.y }))
  const addFigure = (texture: Texture): Sprite =>
    world.addChild(new Sprite({ texture, pivot: { x: Math.floor(texture.width / 2), y: texture.height } }))

  function stand(figure: Sprite, x: number, y: number): void {
    figure.position.set(Math.round(x), Math.round(y))
    figure.zIndex = figure.y
  }

  for (const name of ['elder', 'merchant'] as const)
    stand(addFigure(art[name]), PEOPLE[name].x, PEOPLE[name].y)
  const heroFigure = addFigure(art.hero)
  const slash = addFigure(art.slash)
  const slimeFigures: Sprite[] = []
  const isOffBeat = (ms: number, beatMs: number): boolean => Math.floor(ms / beatMs) % 2 === 1

  return {
    toScreen: (place) => world.toGlobal(place),
    toWorld: (point) => world.toLocal(point),
    update({ hero, slimes }) {
      // The village stays in the middle, and a larger screen shows more of the forest.
      const left = Math.floor((screen.width - SCREEN.width) / 2)
      const top = Math.floor((screen.height - SCREEN.height) / 2)
      world.scale.set(screen.scale)
      world.position.set(left * screen.scale, top * screen.scale)

      stand(heroFigure, hero.x, hero.y)
      heroFigure.texture = isOffBeat(hero.walkedMs, STEP_MS) ? art.heroStep : art.hero
      heroFigure.scale.x = -hero.facing
      heroFigure.visible = hero.safeMs <= 0 || !isOffBeat(hero.safeMs, BLINK_MS)
      stand(slash, hero.x + SWORD_OFFSET.x * hero.facing, hero.y + SWORD_OFFSET.y)
      slash.scale.x = hero.facing
      slash.visible = hero.swingMs > 0
      for (const [index, slime] of slimes.entries()) {
        slimeFigures[index] ??= addFigure(art.slime)
        const figure = slimeFigures[index]
        stand(figure, slime.x, slime.y - Number(isOffBeat(slime.ageMs, HOP_MS)))
        figure.texture = slime.stunnedMs > 0 ? art.slimeHurt : art.slime
        figure.visible = slime.health > 0
      }
    },
  }
}
