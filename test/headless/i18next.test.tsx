import { createInstance } from 'i18next'
import { Button, KeybindInput, loadWords } from 'solid-hud'
import { expect, test } from 'vitest'
import { mount } from '../../packages/core/test/mount'
import { importRecipe } from './recipe'

test("the manual's recipe follows i18next's language, plurals and late bundles", async () => {
  const i18next = createInstance()
  const english = { take_one: '{{name}} takes an arrow', take_other: '{{name}} takes {{count}} arrows' }
  await i18next.init({ lng: 'en', fallbackLng: 'en', resources: { en: { translation: english } } })
  await loadWords('ar')
  const { connectI18next } = await importRecipe('docs/languages.md', 'Keeping i18next', 'translation.tsx')
  const { Provider, useT } = connectI18next(i18next)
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
