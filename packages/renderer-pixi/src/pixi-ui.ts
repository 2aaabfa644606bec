export * from './pixi-ui/controls'
export { describePixiUi } from './pixi-ui/describe'
export type { PixiUiProps } from './pixi-ui/instance'
