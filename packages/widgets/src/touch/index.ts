export { TouchButton, type TouchButtonProps } from './touch-button'
export { TouchControls, type TouchControlsProps } from './touch-controls'
export { TouchStick, type TouchStickProps } from './touch-stick'
