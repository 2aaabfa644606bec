import type { Inherited } from '../../node/inherited'
import { toPixels } from '../../node/look'
import type { TextLayout } from '../../typeset/types'

/** Covers the rounding of a size that comes back from Yoga as a float32. */
const SLACK = 0.01

/** The smallest size that `textFit` may take. It is the font's own where the text cannot shrink. */
export function leastSize({ textFit, minFontSize, fontSize, metrics, sizing }: Inherited): number {
  const full = metrics.font.size
  if (textFit === 'none') return full
  const wanted = Math.max(1, toPixels(minFontSize, fontSize))
  if (!sizing.inMultiples) return Math.min(full, Math.max(wanted, sizing.least))
  const step = artStep(fontSize, wanted)
  return Math.min(full, step * Math.ceil(Math.max(wanted, sizing.least) / step))
}

/** A pixel font is crisp only at whole multiples of its own size, which the two sizes of a style hint at. */
const artStep = (fontSize: number, minFontSize: number): number =>
  fontSize % minFontSize === 0 ? minFontSize : fontSize

function fits(layout: TextLayout, width: number, height: number): boolean {
  const isWhole = !layout.isCut && !layout.breaksWord
  return isWhole && layout.width <= width + SLACK && layout.height <= height + SLACK
}

/** Finds the size at which one text fits its room, and remembers it for as long as the room and the text stay. */
export class Fit {
  /** The font size that the text is set in now. */
  private size: number
  private width = NaN
  private height = NaN

  /** `layOut` breaks the text at a width, and `resized` tells it that `share` has changed. */
  constructor(
    private readonly style: Inherited,
    private readonly layOut: (width: number) => TextLayout,
    private readonly resized: () => void,
  ) {
    this.size = style.metrics.font.size
  }

  /** How much of its size each font in the text keeps. */
  get share(): number {
    return this.size / this.style.metrics.font.size
  }

  within(width: number, height: number): TextLayout {
    if (width !== this.width || height !== this.height) this.search(width, height)
    this.width = width
    this.height = height
    return this.layOut(width)
  }

  /** Only whole sizes are tried between the two ends, since each size fills the atlas with glyphs of its own. */
  private search(width: number, height: number): void {
    const { fontSize, minFontSize, metrics, sizing } = this.style
    const fitsAt = (size: number): boolean => {
      this.setSize(size)
      return fits(this.layOut(width), width, height)
    }
    if (fitsAt(metrics.font.size)) return
    const least = leastSize(this.style)
    const step = sizing.inMultiples ? artStep(fontSize, toPixels(minFontSize, fontSize)) : 1
    let fitting = Math.floor(least / step)
    let tooLarge = Math.ceil(metrics.font.size / step)
    while (tooLarge - fitting > 1) {
      const middle = Math.floor((fitting + tooLarge) / 2)
      if (fitsAt(middle * step)) fitting = middle
      else tooLarge = middle
    }
    this.setSize(Math.max(least, fitting * step))
  }

  private setSize(size: number): void {
    if (size === this.size) return
    this.size = size
    this.resized()
  }
}
