// The calls that Solid 2 changes, for widgets that should work with either.
export { afterMount, batch, effect, isLive, provide, split, watch, withDefaults } from './reactive/compat'
