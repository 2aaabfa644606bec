/** A kind of fault that `auditHud` finds. */
export type AuditRule =
  | 'unreachable'
  | 'small-text'
  | 'contrast'
  | 'overflow'
  | 'off-screen'
  | 'small-target'
  | 'unlabelled'

/** The kind of screen that a HUD is judged for. */
export type AuditProfile = 'desktop' | 'phone' | 'tv' | 'steam-deck'

/** For each rule that does not apply, the reason why. */
export type AuditWaivers = { readonly [Rule in AuditRule]?: string | undefined }
