import { expect, test } from 'vitest'
import '../node/load-pixi'
import { checkPixiVersion } from './check-app'

test.each(['7.4.3', '8.3.0', '8.21.0', '9.0.0'])('Pixi %s is refused by name', (version) => {
  expect(() => checkPixiVersion(version)).toThrow(
    `needs Pixi 8.22 or a later 8.x, but this is Pixi ${version}.`,
  )
})

test.each(['8.22.0', '8.100.1-dev.1'])('Pixi %s is accepted', (version) => {
  expect(() => checkPixiVersion(version)).not.toThrow()
})
