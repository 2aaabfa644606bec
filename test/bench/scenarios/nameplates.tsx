import { Container } from 'pixi.js'
import { DamageNumbers, type DamageNumbersHandle, Nameplate } from 'solid-hud'
import type { Scenario } from '../page/scenario'

const UNITS = 500
const NUMBERS = 1000
/** Each number lives for 50 frames, so 20 are born in each frame. */
const BIRTHS = 20
const NAMES = ['Raider', 'Warden', 'Drone', 'Stalker', 'Sentry']

/** 500 nameplates follow Pixi objects that all move, under a panning camera, among 1,000 live damage numbers. */
export default (({ hud, app }) => {
  const world = app.stage.addChildAt(new Container(), 0)
  const units = Array.from({ length: UNITS }, () => world.addChild(new Container()))
  let numbers!: DamageNumbersHandle
  hud.render(() => (
    <>
      {units.map((unit, index) => (
        <Nameplate
          target={unit}
          name={`${NAMES[index % NAMES.length]} ${index}`}
          value={1 + ((index * 37) % 100)}
        />
      ))}
      <DamageNumbers
        project={world}
        capacity={NUMBERS}
        duration={850}
        handle={(handle) => {
          numbers = handle
        }}
      />
    </>
  ))

  let frame = 0
  function play() {
    frame++
    world.x = Math.sin(frame / 40) * 10
    units.forEach((unit, index) => {
      const turn = frame / 20 + index
      unit.position.set(
        60 + (index % 25) * 48 + Math.cos(turn) * 14,
        70 + Math.floor(index / 25) * 33 + Math.sin(turn) * 14,
      )
    })
    for (let hit = frame * BIRTHS; hit < (frame + 1) * BIRTHS; hit++)
      numbers.spawn(10 + ((hit * 7919) % 990), units[(hit * 131) % UNITS]!, { critical: hit % 11 === 0 })
  }
  while (frame < 60) {
    play()
    hud.update(1000 / 60)
  }

  return {
    '500 nameplates, 1,000 numbers': {
      before() {
        if (numbers.count !== NUMBERS) throw new Error(`${numbers.count} numbers are alive.`)
        if (hud.stats().batches > 3) throw new Error(`It took ${hud.stats().batches} draw calls.`)
      },
      step: play,
    },
  }
}) satisfies Scenario
