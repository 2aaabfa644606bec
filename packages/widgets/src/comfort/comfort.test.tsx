import { LocaleProvider, createComfortOptions, createSettings, loadWords } from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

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
