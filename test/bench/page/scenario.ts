import type { Application } from 'pixi.js'
import { createHud } from 'solid-hud'
import type { Cases, Subject } from './measure'
import { createApp } from './stage'

type Hud = Awaited<ReturnType<typeof createHud>>

/**
 * The default export of a file in `scenarios/`: it mounts a scene on a 1280 by 720 screen, and returns its
 * cases. The benchmark follows each step with `hud.update` and a render, and times the three together.
 */
export type Scenario = (stage: { hud: Hud; app: Application }) => Cases

/** A HUD that the benchmark steps at 60 frames a second, and whose errors end the run. */
export async function createStage() {
  const app = await createApp()
  const hud = await createHud({ app, autoUpdate: false, onError: reportError })
  return { app, hud, update: () => hud.update(1000 / 60) }
}

export async function enter(scenario: Scenario): Promise<Subject> {
  const stage = await createStage()
  return { ...stage, mount: () => ({ cases: scenario(stage) }) }
}
