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

export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)'

export function readDisplay({ screen, renderer, canvas }: Application): Display {
  return {
    width: screen.width,
    height: screen.height,
    pixelRatio: renderer.resolution,
    safeArea: safeArea(canvas),
    reducedMotion: matchMedia(REDUCED_MOTION).matches,
  }
}
