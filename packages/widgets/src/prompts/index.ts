export { ActionPrompt, type ActionPromptProps } from './action-prompt'
export type { ControlGlyph } from './glyph'
export { type Hint, HintBar, type HintBarProps } from './hint-bar'
