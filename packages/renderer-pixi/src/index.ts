import './node/load-pixi'

export { type PixiHud, type PixiHudOptions, createHud } from './create-hud'
export { Pixi, type PixiProps } from './host/pixi'
