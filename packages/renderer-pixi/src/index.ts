import './node/load-pixi'

export { type PixiHud, type PixiHudOptions, createHud } from './create-hud'
export { installPixelFont } from './pixel-font/install'
export { Pixi, type PixiProps } from './host/pixi'
export { type ScreenReaderOptions, enableScreenReader } from './accessibility/mirror'
export { type MakeNavigableOptions, makeNavigable } from './navigable/navigable'
export type { NavigableOptions } from './navigable/targets'
