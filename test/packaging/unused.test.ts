import { expect, test } from 'vitest'
import { BASIC_HUD, measureBundle } from '../../scripts/bundle-size.mjs'
import { root, sourceConfig } from '../../scripts/source-config.mjs'

const FEATURES = {
  icu: /intl-messageformat|@formatjs/,
  provider: /locale\/(provider|pseudo)/,
  translations: /locale\/translations\//,
  options: /widgets\/src\/comfort\//,
  audit: /core\/src\/audit\//,
}

test.each([
  [[], []],
  [['Button', 'Slider', 'Form', 'useConfirm'], []],
  [
    ['LocaleProvider', 'useLocale'],
    ['provider', 'translations'],
  ],
  [
    ['Message', 'auditHud', 'createComfortOptions'],
    ['icu', 'options', 'audit'],
  ],
])('a basic HUD with %j carries, of languages, options and the audit, only %j', async (names, wanted) => {
  const config = { root, ...sourceConfig({ hot: false, dev: false }) }
  const { modules } = await measureBundle([...BASIC_HUD.names, ...names], config)
  const carried = Object.keys(FEATURES).filter((name) => modules.some(({ id }) => FEATURES[name].test(id)))
  expect(carried).toEqual(wanted)
})
