import type { PressEvent } from '@solid-hud/core'

/** Keeps a press from acting on something that took the place of what the pointer went down on. */
export function createPressGuard(meaning: () => unknown): {
  onPointerDown(): void
  allows(event: PressEvent): boolean
} {
  let seen: unknown
  return {
    onPointerDown() {
      seen = meaning()
    },
    allows: ({ pointer }) => !pointer || seen === meaning(),
  }
}
