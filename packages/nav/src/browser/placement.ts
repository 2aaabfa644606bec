import { lineageOf } from './surface'

interface Point {
  x: number
  y: number
}

const DEFAULT_POSITION = '50% 50%'
/** Two scales this close differ only by rounding. */
const SAME_SCALE = 0.005

/** An element's own transforms, in the order that CSS applies them. Translations do not matter here. */
function transformOf({ rotate, scale, transform }: CSSStyleDeclaration): DOMMatrix {
  const steps: string[] = []
  if (rotate && rotate !== 'none') {
    // It is an angle, after an axis's name or its three numbers if it has one.
    const parts = rotate.split(' ')
    if (parts.length === 2) steps.push(`rotate${parts[0]!.toUpperCase()}(${parts[1]})`)
    else steps.push(`${parts.length === 1 ? 'rotate' : 'rotate3d'}(${parts.join()})`)
  }
  if (scale && scale !== 'none') steps.push(`scale(${scale.split(' ', 2).join()})`)
  if (transform && transform !== 'none') steps.push(transform)
  return new DOMMatrix(steps.join(' '))
}

/** What the transforms of an element and its ancestors do to its shape. */
function shapeOf(element: Element): DOMMatrix {
  const shape = new DOMMatrix()
  for (const at of lineageOf(element)) {
    const style = getComputedStyle(at)
    const isTransformable = at === element || (style.display !== 'inline' && style.display !== 'contents')
    if (isTransformable) shape.preMultiplySelf(transformOf(style))
    // The top layer escapes the transforms around it.
    if (at.matches(':modal') || (at.hasAttribute('popover') && at.matches(':popover-open'))) break
  }
  return shape
}

/** The product of the `zoom` of an element and of its ancestors. */
const zoomOf = (element: Element): number =>
  lineageOf(element).reduce((product, at) => product * (parseFloat(getComputedStyle(at).zoom) || 1), 1)

/** How much `object-fit` scales a picture on each axis, given the scales that would fill its box. */
function fitted(fit: string, x: number, y: number): Point {
  const contain = Math.min(x, y)
  const scale = { contain, cover: Math.max(x, y), none: 1, 'scale-down': Math.min(1, contain) }[fit]
  return { x: scale ?? x, y: scale ?? y }
}

/** One axis of a computed `object-position`, which is pixels, a share of the spare room, or their sum. */
function offsetOf(position: string, spare: number): number {
  let offset = 0
  for (const [, amount, unit] of position.replaceAll(' ', '').matchAll(/([-+]?[\d.]+)(%|px)/g))
    offset += unit === '%' ? (Number(amount) / 100) * spare : Number(amount)
  return offset
}

/** Where a canvas's picture is on the page, through borders, padding, `object-fit`, zoom and transforms. */
export class Placement {
  /** From the border box's own pixels to the viewport's. */
  private readonly toViewport: DOMMatrix
  /** From shares of the picture to the border box. */
  private readonly toBox: DOMMatrix
  private readonly isFlat: boolean

  constructor(private readonly canvas: HTMLElement) {
    const style = getComputedStyle(canvas)
    const pixels = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0
    const edge = (side: string): number => pixels(`border-${side}-width`) + pixels(`padding-${side}`)
    const edgesX = edge('left') + edge('right')
    const edgesY = edge('top') + edge('bottom')
    const hasEdges = style.boxSizing === 'border-box'
    const width = pixels('width') - (hasEdges ? edgesX : 0) || 1
    const height = pixels('height') - (hasEdges ? edgesY : 0) || 1

    const { width: ownWidth = width, height: ownHeight = height } = canvas as Partial<HTMLCanvasElement>
    const scale = fitted(style.objectFit, width / ownWidth, height / ownHeight)
    const shownWidth = ownWidth * scale.x
    const shownHeight = ownHeight * scale.y
    const [alongX = '', alongY = ''] =
      (style.objectPosition || DEFAULT_POSITION).match(/calc\(.*?\)|\S+/g) ?? []
    const left = edge('left') + offsetOf(alongX, width - shownWidth)
    const top = edge('top') + offsetOf(alongY, height - shownHeight)
    this.toBox = new DOMMatrix([shownWidth, 0, 0, shownHeight, left, top])

    // A flat transform keeps the box's middle in the middle of its bounds. Their size shows any zoom.
    const shape = shapeOf(canvas)
    const { a, b, c, d } = shape
    const bounds = canvas.getBoundingClientRect()
    const outerWidth = width + edgesX
    const outerHeight = height + edgesY
    const zoomX = bounds.width / (Math.abs(a) * outerWidth + Math.abs(c) * outerHeight)
    const zoomY = bounds.height / (Math.abs(b) * outerWidth + Math.abs(d) * outerHeight)
    this.isFlat = !shape.m13 && !shape.m23 && !shape.m14 && !shape.m24
    // WebKit gives bounds with the zoom taken out.
    const lostZoom = Math.abs(zoomX - 1) < SAME_SCALE ? zoomOf(canvas) : 1
    this.toViewport = new DOMMatrix()
      .scale(lostZoom)
      .translate(bounds.left + bounds.width / 2, bounds.top + bounds.height / 2)
      .scale(zoomX, zoomY)
      .multiply(new DOMMatrix([a, b, c, d, 0, 0]))
      .translate(-outerWidth / 2, -outerHeight / 2)
  }

  /** A point of the viewport as shares of the picture, which run from 0 to 1 inside it. */
  toPicture(clientX: number, clientY: number): Point {
    const inBox = this.isFlat
      ? this.toViewport.inverse().transformPoint({ x: clientX, y: clientY })
      : this.unproject(clientX, clientY)
    return this.toBox.inverse().transformPoint(inBox)
  }

  /** Shares of the picture as a point of the viewport. Perspective is left out. */
  toClient(x: number, y: number): Point {
    return this.toViewport.multiply(this.toBox).transformPoint({ x, y })
  }

  /** Only the browser can undo perspective. It does so, to the nearest pixel, for an event's offset. */
  private unproject(clientX: number, clientY: number): Point {
    const { canvas } = this
    const point = { x: NaN, y: NaN }
    const probe = new MouseEvent('solid-hud:probe', {
      clientX,
      clientY,
      view: canvas.ownerDocument.defaultView,
    })
    const read = (): void => {
      point.x = probe.offsetX + canvas.clientLeft
      point.y = probe.offsetY + canvas.clientTop
    }
    canvas.addEventListener(probe.type, read, { once: true })
    canvas.dispatchEvent(probe)
    return point
  }
}
