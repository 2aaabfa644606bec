import { Application, Container, Graphics } from 'pixi.js'
import { createHud } from 'solid-hud'
import { COIN_RADIUS, FIELD, HERO_RADIUS, type Point, createGame } from './game'
import { GameHud } from './hud'
import { settings } from './settings'

/** The share of the screen's shorter side that the field takes. */
const FIELD_SHARE = 0.9

async function main(): Promise<void> {
  const app = new Application()
  await app.init({
    resizeTo: window,
    resolution: devicePixelRatio,
    autoDensity: true,
    antialias: true,
    background: '#0b1018',
  })
  document.body.append(app.canvas)

  const game = createGame()
  const field = new Graphics().roundRect(0, 0, FIELD, FIELD, HERO_RADIUS).fill('#15202e').stroke('#2c4256')
  const coin = new Graphics().circle(0, 0, COIN_RADIUS).fill('#ffd24a')
  const hero = new Graphics().circle(0, 0, HERO_RADIUS).fill('#fff')
  const world = new Container({ children: [field, coin, hero], pivot: FIELD / 2, eventMode: 'static' })
  app.stage.addChild(world)

  app.ticker.add(() => {
    const { width, height } = app.screen
    world.position.set(width / 2, height / 2)
    world.scale.set((Math.min(width, height) * FIELD_SHARE) / FIELD)
    coin.position.copyFrom(game.coin)
    hero.position.copyFrom(game.hero)
    hero.tint = settings.get('heroColor')
  })

  // A press that the HUD takes never reaches the world.
  let target: Point | undefined
  function release(): void {
    target = undefined
  }
  world.on('pointerdown', (event) => {
    target = world.toLocal(event.global)
  })
  world.on('globalpointermove', (event) => {
    if (target) target = world.toLocal(event.global)
  })
  world.on('pointerup', release).on('pointerupoutside', release)

  const hud = await createHud({ app })
  hud.render(() => <GameHud game={game} target={() => target} />)
}

void main()
