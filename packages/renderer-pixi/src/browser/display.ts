import type { Insets } from '@solid-hud/core'
import type { Display } from '@solid-hud/core/backend'
import type { Application } from 'pixi.js'

const SIDES = ['top', 'right', 'bottom', 'left'] as const

/** How far the device's notches and bars reach over the canvas. */
function safeArea(canvas: HTMLCanvasElement): Insets | undefined {
  if (!canvas.isConnected) return undefined
  const probe = document.createElement('div')
  probe.style.cssText = `position:fixed;visibility:hidden;inset:${SIDES.map((side) => `env(safe-area-inset-${side},0px)`).join(' ')}`
  document.documentElement.append(probe)
  const insets = getComputedStyle(probe)
  const safe = probe.getBoundingClientRect()
  const box = canvas.getBoundingClientRect()
  const [top, right, bottom, left] = SIDES.map((side, index) =>
    Math.max(0, Math.min(parseFloat(insets[side]) || 0, (safe[side] - box[side]) * (index % 3 ? -1 : 1))),
  ) as [number, number, number, number]
  probe.remove()
  return { top, right, bottom, left }
}

/** A browser's own bars take less than this from the page, in CSS pixels, and a keyboard takes more. */
const LEAST_KEYBOARD = 100

/**
 * How much of the canvas is out of sight because of a keyboard that lies over the page, as on iOS and in Chrome for
 * Android. Such a keyboard shrinks only the visual viewport. So does a pinch, which must not lay the HUD out again.
 */
function hiddenByKeyboard(canvas: HTMLCanvasElement, height: number): Partial<Insets> | undefined {
  const view = window.visualViewport
  if (!view || !canvas.isConnected || innerHeight - view.height * view.scale < LEAST_KEYBOARD)
    return undefined
  const box = canvas.getBoundingClientRect()
  const top = Math.max(0, view.offsetTop - box.top)
  const bottom = Math.max(0, box.bottom - view.offsetTop - view.height)
  if (top + bottom >= box.height) return undefined
  // The page may show the canvas at another size than its own.
  const zoom = box.height / height
  return { top: top / zoom, bottom: bottom / zoom }
}

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)'

/** Calls `changed` when the page names another language, until the signal is aborted. */
export function followLanguage(changed: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(changed)
  observer.observe(document.documentElement, { attributeFilter: ['lang'] })
  signal.addEventListener('abort', () => observer.disconnect(), { once: true })
}

export function readDisplay({ screen, renderer, canvas }: Application): Display {
  return {
    width: screen.width,
    height: screen.height,
    pixelRatio: renderer.resolution,
    safeArea: safeArea(canvas),
    hidden: hiddenByKeyboard(canvas, screen.height),
    reducedMotion: matchMedia(REDUCED_MOTION).matches,
    lang: canvas.closest<HTMLElement>('[lang]')?.lang ?? document.documentElement.lang,
  }
}
