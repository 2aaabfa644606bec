// Solid, as the other packages use it. It moves in step with them, and is no part of the public API.
export * from './reactive/index'
