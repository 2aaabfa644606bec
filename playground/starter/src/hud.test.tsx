import { createTestHud } from 'solid-hud/testing'
import { expect, onTestFinished, test } from 'vitest'
import { ROUND_SECONDS, createGame } from './game'
import { GameHud } from './hud'
import { settings } from './settings'

async function play() {
  settings.reset()
  const game = createGame()
  const hud = await createTestHud({ width: 1280, height: 720 })
  onTestFinished(() => hud.destroy())
  hud.render(() => <GameHud game={game} />)
  hud.advance()
  return { game, hud, pad: hud.connectPad() }
}

test('walking onto a coin scores', async () => {
  const { hud } = await play()
  hud.keyboard.down('KeyD')
  hud.advance(500)
  expect(hud.find('score')?.textContent).toBe('Coins 1')
})

test('a pad pauses the game, changes an option and resumes', async () => {
  const { game, hud, pad } = await play()
  pad.press('start')
  const pausedAt = game.secondsLeft
  pad.press('dpadDown', 'south', 'dpadDown', 'south')
  hud.advance(1000)
  expect(settings.get('showClock')).toBe(false)
  expect(hud.find('clock')).toBeUndefined()
  expect(game.secondsLeft).toBe(pausedAt)

  pad.press('east', 'east')
  hud.advance(1000)
  expect(game.secondsLeft).toBeLessThan(pausedAt)
})

test('a round ends, and can be played again', async () => {
  const { game, hud, pad } = await play()
  hud.advance(ROUND_SECONDS * 1000 + 500)
  expect(hud.snapshot()).toContain('Time is up')
  pad.press('south')
  hud.advance(500)
  expect(hud.snapshot()).not.toContain('Time is up')
  expect(game.secondsLeft).toBeGreaterThan(ROUND_SECONDS - 1)
})
