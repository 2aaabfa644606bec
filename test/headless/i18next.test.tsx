import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createInstance } from 'i18next'
import { Button, KeybindInput, loadWords } from 'solid-hud'
import { expect, onTestFinished, test } from 'vitest'
import { mount } from '../../packages/core/test/mount'
import { root } from '../../scripts/source-config.mjs'
import { readRecipe } from '../packaging/manual'

async function importRecipe() {
  mkdirSync(`${root}test/results`, { recursive: true })
  const folder = mkdtempSync(`${root}test/results/i18next-`)
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(
    `${folder}/translation.tsx`,
    readRecipe('docs/languages.md', 'Keeping i18next').files['translation.tsx'],
  )
  return import(`${folder}/translation.tsx`)
}

test("the manual's recipe follows i18next's language, plurals and late bundles", async () => {
  const i18next = createInstance()
  const english = { take_one: '{{name}} takes an arrow', take_other: '{{name}} takes {{count}} arrows' }
  await i18next.init({ lng: 'en', fallbackLng: 'en', resources: { en: { translation: english } } })
  await loadWords('ar')
  const { Provider, useT } = (await importRecipe()).connectI18next(i18next)
  function Screen() {
    const t = useT()
    return (
      <>
        <Button id="take" autoFocus onPress={() => {}}>
          {t('take', { name: '<Al>', count: 2 })}
        </Button>
        <KeybindInput />
      </>
    )
  }
  const hud = await mount(() => (
    <Provider>
      <Screen />
    </Provider>
  ))
  expect(hud.root.textContent).toBe('<Al> takes 2 arrows Not bound')

  await i18next.changeLanguage('ar')
  i18next.addResourceBundle('ar', 'translation', { take_two: 'سهمان' })
  hud.advance()
  expect([hud.root.textContent, hud.find('take').direction, hud.focusedId()]).toEqual([
    'سهمان غير معيّن',
    'rtl',
    'take',
  ])
})
