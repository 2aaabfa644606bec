import { LocaleProvider, createComfortOptions, createSettings, loadWords } from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'
import { memory, visit } from '../../test/settings-rig'
// The build of commit 7f2fc68 wrote this to its storage. Only the spacing has changed.
import firstRelease from '../settings/fixtures/first-release.json?raw'

function createStorage(entries = {}) {
  return {
    getItem: (key) => entries[key],
    setItem: (key, text) => {
      entries[key] = text
    },
  }
}

async function startGame(config, hudOptions) {
  const hud = await mount(() => undefined, hudOptions)
  const options = createComfortOptions(hud, { storage: createStorage(), toggles: ['sprint'], ...config })
  hud.advance()
  return { hud, options }
}

test('a pad changes each kind of option, and all are in effect on the next visit with no form on show', async () => {
  const storage = createStorage()
  const { hud, options } = await startGame({ storage })
  hud.render(() => <options.Form />)
  const pad = hud.connectPad()
  function change(id, button) {
    hud.find(id).focus()
    hud.advance()
    pad.press(button)
  }
  change('textScale', 'dpadRight')
  change('reducedMotion', 'dpadRight')
  change('subtitles', 'south')
  change('players.0.toggles.sprint', 'south')
  change('players.0.right.invertY', 'south')
  change('players.0.left.deadZone', 'dpadRight')

  for (const each of [hud, (await startGame({ storage })).hud]) {
    expect(each.screen).toMatchObject({ textScale: 1.25, reducedMotion: true, subtitles: false })
    expect([each.input.stickOptions('right').invertY, each.input.stickOptions('left').deadZone]).toEqual([
      true,
      0.21,
    ])
    each.input.switchSet('basic')
    each.keyboard.press('ShiftLeft')
    expect(each.input.action('sprint').isHeld).toBe(true)
  }
})

test('each player has a tab and sticks of their own, in the language around the form', async () => {
  await loadWords('de')
  const { hud, options } = await startGame({ players: 2 })
  hud.render(() => (
    <LocaleProvider locale="de">
      <options.Form />
    </LocaleProvider>
  ))
  options.settings.set('players.1.left.curve', 2)
  hud.advance()
  expect([0, 1].map((player) => hud.input.stickOptions('left', player).curve)).toEqual([1, 2])
  expect(hud.root.textContent).toMatch(/Spieler 2.*Textgröße/)
})

test("the game's own choices stand until the player changes them", async () => {
  const { hud, options } = await startGame({}, { textScale: 1.1, reducedMotion: true })
  expect(hud.screen).toMatchObject({ textScale: 1.1, reducedMotion: true })
  options.settings.set('textScale', 2)
  hud.advance()
  options.settings.reset()
  hud.advance()
  expect(hud.screen.textScale).toBe(1.1)
})

test('a stored value beyond the limits is reported, and costs only itself', async () => {
  const storage = createStorage()
  const stored = createSettings({
    name: 'solid-hud-comfort',
    storage,
    defaults: { textScale: 1, subtitles: true },
  })
  stored.set('textScale', 90)
  stored.set('subtitles', false)
  const { hud } = await startGame({ storage })
  expect(hud.screen).toMatchObject({ textScale: 1, subtitles: false })
  expect(hud.takeErrors()).toEqual([expect.stringContaining('textScale')])
})

test('a bad setup is refused at once', async () => {
  await expect(startGame({ toggles: ['sprnt'] })).rejects.toThrow('Did you mean "sprint"?')
  await expect(startGame({ players: 0 })).rejects.toThrow('from 1 to 8')
})

test("toggles and vibration start as the game set them, and the player can undo the game's toggle", async () => {
  const hud = await mount(() => undefined)
  hud.input.makeToggle('sprint')
  hud.input.setVibration(0.5)
  const { settings } = createComfortOptions(hud, { storage: createStorage(), toggles: ['sprint'] })
  expect(settings.values.players[0]).toMatchObject({ vibration: 0.5, toggles: { sprint: true } })
  settings.set('players.0.toggles.sprint', false)
  hud.advance()
  expect(hud.input.isMadeToggle('sprint')).toBe(false)
})

test('an action that cannot be a toggle is refused at the start', async () => {
  await expect(startGame({ toggles: ['move'] })).rejects.toThrow('"move" is not a button')
})

test('settings and bindings that the first release saved open whole beside the ready options', async () => {
  const storage = memory({ game: firstRelease })
  const saved = JSON.parse(firstRelease).values
  const { options } = await startGame({ storage })
  options.settings.set('players.0.toggles.sprint', true)

  const { hud } = await startGame({ storage })
  const { settings, errors } = visit(storage)
  settings.syncBindings('bindings', hud.input)
  expect(errors).toEqual([])
  expect(settings.values).toMatchObject(saved)
  expect(hud.input.bindingsOf().export({ changedOnly: true })).toEqual(saved.bindings)
  hud.input.switchSet('basic')
  hud.keyboard.press('KeyV')
  expect(hud.input.action('sprint').isHeld).toBe(true)
  expect(storage.getItem('game')).toBe(firstRelease)
})
