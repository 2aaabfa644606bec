// The calls that Solid 2 changes, for widgets that should work with either version.
export { afterMount, batch, effect, isLive, provide, split, watch, withDefaults } from './reactive/index'
