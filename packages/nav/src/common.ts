// The mechanisms that all four packages share. They move in step with each other, and are no part of the public API.
export { clamp } from './common/clamp'
export { Listeners } from './common/listeners'
export { type Reporter, createReporter, messageOf } from './common/reporter'
export { PAD_BUTTONS, type PadButton } from './devices/controls'
export { Placement } from './browser/placement'
export { WHEEL_UNITS } from './browser/pointer'
export { innermost, isAimedAt, isPartOf, markAsPartOf } from './browser/surface'
