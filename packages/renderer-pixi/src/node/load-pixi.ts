// Pixi reads `navigator` as it loads, and Node 20 has none. Lending it one for that moment lets a headless
// test import this package. Nothing here is used, so a bundler drops it.
import { lent } from './lend-navigator'
import 'pixi.js'

if (lent) Reflect.deleteProperty(globalThis, 'navigator')
