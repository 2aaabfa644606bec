/** Where failures go. */
export interface ErrorOptions {
  /** Hears what failed, such as a listener that threw. Defaults to `console.error`; in a HUD, pass `hud.report`. */
  onError?: ((error: unknown) => void) | undefined
}
