import type { ThemeOverride } from 'solid-hud'

/** The theme that an example is shown in: a name from `THEMES`, and changes to its tokens. */
export interface Look {
  base?: string | undefined
  tokens?: ThemeOverride | undefined
}

/** From the page to the frame. `code` is a CommonJS module whose default export is a component. */
export interface PreviewRequest {
  code: string
  look: Look
}

/** From the frame to the page. */
export type PreviewReply = { type: 'listening' } | { type: 'problem'; message: string }
