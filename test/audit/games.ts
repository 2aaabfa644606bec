// The games and their screens. To add one, add a row. Its functions run in the page, where `auditor` (see
// auditing.ts) and the game's own global are at hand, so they can use nothing else of this file.
// A game with several `languages` has `speak`, which switches to one.

export const GAMES = [
  {
    name: 'Arena',
    path: '/playground/index.html?seed=1',
    exposed: 'game',
    languages: ['en', 'de', 'ar', 'pseudo'],
    speak: (language) => game.session.settings.set('ui.language', language),
    // Each leads on from the one before, and the first from any.
    screens: {
      title: () => game.session.quit(),
      options: () => auditor.press('title-options'),
      'video options': () => auditor.openTab(1),
      'interface options': () => auditor.openTab(2),
      'pad options': () => auditor.openTab(3),
      controls: () => auditor.openTab(4),
      'the start of a fight': async () => {
        await auditor.act('cancel')
        game.session.start()
        game.session.state().player.immuneMs = Infinity
      },
      'the middle of a fight': () => {
        const { boss, allies } = game.session.state()
        boss.health = boss.maxHealth / 2
        for (let frame = 0; frame < 100; frame++) game.hud.update(50)
        Object.assign(allies[0], { health: 0, reviveMs: 9000 })
      },
      'the weapon wheel': () => {
        auditor.use('touch')
        game.session.open('weaponWheel')
      },
      cargo: () => game.session.open('inventory'),
      scoreboard: () => game.session.open('scoreboard'),
      pause: () => game.session.open('pause'),
      'the question on leaving': () => auditor.press('quit'),
      defeat: async () => {
        await auditor.act('cancel')
        game.session.close()
        game.session.state().status = 'defeat'
        game.hud.update(2000)
      },
      victory: () => {
        game.session.start()
        game.session.state().status = 'victory'
        game.hud.update(2000)
      },
    },
  },
  {
    name: 'the RPG',
    path: '/playground/rpg.html',
    exposed: 'rpg',
    // Its 320 pixels of art fit an upright phone only at a scale of 1, where 8-pixel text is too small.
    isLandscapeOnly: true,
    languages: ['en', 'ja', 'pseudo'],
    speak: (name) =>
      rpg.setOptions(
        name === 'pseudo' ? { language: 'en', pseudo: true } : { language: name, pseudo: false },
      ),
    screens: {
      village: () => rpg.game.show(undefined),
      shop: () => rpg.game.show('merchant'),
      dialogue: () => {
        rpg.game.show('elder')
        for (let frame = 0; frame < 20; frame++) rpg.hud.update(200)
      },
      answers: async () => {
        await auditor.press('speech')
        for (let frame = 0; frame < 20; frame++) rpg.hud.update(200)
      },
      history: () => auditor.press(auditor.all((node) => node.focusable && !node.id)[0]),
      pause: async () => {
        await auditor.act('cancel')
        await auditor.act('cancel')
        rpg.game.show('pause')
      },
    },
  },
  {
    name: 'the card table',
    path: '/playground/cards.html',
    exposed: 'cards',
    languages: ['en', 'pseudo'],
    speak: (language) => cards.setPseudo(language === 'pseudo'),
    screens: {
      table: () => cards.hud.find('again')?.visible && auditor.press('again'),
      'a raised card': () => cards.hud.find('hand').children[2].focus(),
      pause: () => auditor.press('pause'),
      defeat: async () => {
        await auditor.press('resume')
        for (let turn = 0; turn < 20 && !cards.hud.find('again')?.visible; turn++)
          await auditor.press('end-turn')
      },
    },
  },
]
