import { createCore } from '../hud/create-core'
import type { Hud, HudOptions } from '../contract/hud'
import { isReactive } from '../reactive/index'
import type { HudNode } from '../contract/node'
import {
  type ButtonDriver,
  type PadState,
  type TestPad,
  type TestPointer,
  buttonDriver,
  padDriver,
  pointerDriver,
} from './drivers'
import { HeadlessBackend, type TestImages } from './headless-backend'
import type { HeadlessField } from './headless-field'

const FRAME_MS = 16

/** The options of `createTestHud`. */
export interface TestHudOptions extends HudOptions {
  /** In CSS pixels; 1280 by default. */
  width?: number | undefined
  /** In CSS pixels; 720 by default. */
  height?: number | undefined
  /** Without this, every URL loads as 32 by 32 pixels. */
  images?: TestImages | undefined
}

/** A HUD with no browser, and the means to play it. */
export interface TestHud extends Hud {
  /** Keys, by `KeyboardEvent.code`. They go to the field that is being edited, if there is one. */
  readonly keyboard: ButtonDriver<string> & {
    /** Types each character into that field. */
    type(text: string): void
    paste(text: string): void
  }
  /** The mouse, which starts at the top left corner. */
  readonly mouse: TestPointer
  /** A finger; the same one for the same index. */
  finger(index?: number): TestPointer
  /** Connects a pad, whose family follows from its id. */
  connectPad(id?: string): TestPad
  /** Runs frames of 16 ms until `ms` have passed; one frame by default. */
  advance(ms?: number): void
  /** Changes the screen's size, in CSS pixels, and runs a frame. `pixelRatio` is 1 unless it is given. */
  resize(width: number, height: number, pixelRatio?: number): void
  /** Gives or takes the window's focus. */
  setWindowFocused(focused: boolean): void
  /** The visible tree as indented text: kind, id, box and words. */
  snapshot(): string
  /** The running total of quads that a renderer would have uploaded. */
  readonly uploadedQuads: number
}

function outline(node: HudNode, indent: string): string[] {
  if (!node.visible) return []
  const { x, y, width, height } = node.bounds
  const box = [x, y, width, height].map(Math.round).join(' ')
  const words = node.kind === 'text' ? ` ${JSON.stringify(node.textContent)}` : ''
  const line = `${indent}${node.kind}${node.id ? `#${node.id}` : ''} [${box}]${words}${node.focused ? ' (focused)' : ''}`
  return [line, ...node.children.flatMap((child) => outline(child, `${indent}  `))]
}

const SERVER_BUILD =
  "solid-hud: Solid's server build was loaded, and its signals update nothing. Resolve the 'browser' condition: " +
  "in Vitest set resolve.conditions to ['browser', 'development'] and test.server.deps.inline to [/solid/]; " +
  'in Node pass --conditions=browser.'

/**
 * Makes a HUD that runs in Node. Text has fixed metrics: a grapheme is half the font size wide, and a line 1.25 high.
 *
 * @example
 * ```tsx
 * const hud = await createTestHud()
 * hud.render(() => <Button autoFocus onPress={quit}>Quit</Button>)
 * hud.connectPad().press('south')
 * ```
 */
export async function createTestHud(options: TestHudOptions = {}): Promise<TestHud> {
  const { width = 1280, height = 720 } = options
  const backend = new HeadlessBackend(options.images)
  const { hud, driver, setDisplay } = await createCore(
    backend,
    { width, height, pixelRatio: 1 },
    options,
    () => {},
  )
  // Test runners are where this happens, so the advice on them is kept out of games.
  if (!isReactive())
    hud.render = () => {
      throw new Error(SERVER_BUILD)
    }
  const pads: (PadState | null)[] = []
  const fingers: TestPointer[] = []
  const frame = (): void => hud.update(FRAME_MS)
  driver.setGamepadSource(() => pads)

  const held = new Set<string>()
  function key(code: string, down: boolean): void {
    if (down) held.add(code)
    else held.delete(code)
    if (down && backend.field) backend.field.key(code, held)
    else driver.key(code, down)
  }
  function field(): HeadlessField {
    if (!backend.field) throw new Error('solid-hud: no field is being edited. Press one first.')
    return backend.field
  }

  const extras: Omit<TestHud, keyof Hud> = {
    keyboard: {
      ...buttonDriver(key, frame),
      type: (text) =>
        [...text].forEach((character) => {
          field().insert(character)
          frame()
        }),
      paste: (text) => {
        field().paste(text)
        frame()
      },
    },
    mouse: pointerDriver(hud, driver, undefined, frame),
    finger: (index = 0) => {
      fingers[index] ??= pointerDriver(hud, driver, index, frame)
      return fingers[index]
    },
    connectPad: (id = 'Xbox Wireless Controller') => padDriver(pads, id, frame),
    advance(ms = FRAME_MS) {
      let left = ms
      do {
        hud.update(Math.min(left, FRAME_MS))
        left -= FRAME_MS
      } while (left > 0)
    },
    resize: (width, height, pixelRatio = 1) => {
      setDisplay({ width, height, pixelRatio })
      frame()
    },
    setWindowFocused: (focused) => {
      driver.setWindowFocused(focused)
      frame()
    },
    snapshot: () =>
      hud.root.children.flatMap((layer) => layer.children.flatMap((node) => outline(node, ''))).join('\n'),
    get uploadedQuads() {
      return backend.uploads.quadCount
    },
  }
  return Object.defineProperties(hud, Object.getOwnPropertyDescriptors(extras)) as TestHud
}
