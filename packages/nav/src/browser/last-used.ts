import { innermost, isAimedAt, isPartOf } from './surface'

/** The games of a page share no module, so they find each other through this event. */
const ROLL_CALL = 'solid-hud:roll-call'

interface Game {
  readonly surface: Element
  usedAt: number
}

/** Returns a function that says whether, of the games on the page, this one was used last. The first begins so. */
export function trackLastUsed(surface: Element, view: Window, signal: AbortSignal): () => boolean {
  const own: Game = { surface, usedAt: 0 }

  function answer(event: Event): void {
    if (surface.isConnected && surface.checkVisibility?.() !== false)
      (event as CustomEvent<Game[]>).detail.push(own)
  }

  function latest(): Game {
    const games: Game[] = []
    view.dispatchEvent(new CustomEvent(ROLL_CALL, { detail: games }))
    return games.reduce((best, game) => (game.usedAt > best.usedAt ? game : best), games[0] ?? own)
  }

  function useIf(isUsed: boolean): void {
    if (isUsed) own.usedAt = latest().usedAt + 1
  }

  const options = { signal, capture: true }
  const holds = (role: 'activeElement' | 'pointerLockElement'): boolean =>
    isPartOf(innermost(surface, role), surface)
  view.addEventListener(ROLL_CALL, answer, { signal })
  view.addEventListener('pointerdown', (event) => useIf(isAimedAt(event, surface)), options)
  view.addEventListener('focusin', () => useIf(holds('activeElement')), options)
  // A move of focus within one shadow root does not reach the window.
  surface.addEventListener('focusin', () => useIf(true), options)
  view.addEventListener('pointerlockchange', () => useIf(holds('pointerLockElement')), options)
  return () => latest().surface === surface
}
