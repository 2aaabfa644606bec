export { ActionPrompt, type ActionPromptProps } from './action-prompt'
export type { ControlGlyph } from './glyph'
export { type DrawGlyph, GlyphProvider, type GlyphProviderProps } from './glyph-provider'
export { type Hint, HintBar, type HintBarProps } from './hint-bar'
