import { type HudNode, type TextFlow, useFrame, useHud } from '@solid-hud/core'
import { type Accessor, createSignal, flush } from '@solid-hud/core/reactive'
import { type Letter, lettersOf } from './letters'
import { OBJECT } from './tokens'

/** What `Typewriter` and `Dialogue` share. */
export interface TypingProps {
  /** Characters a second; 40 by default. */
  speed?: number | undefined
  /** A letter was typed, at this UTF-16 offset. It is not called for spaces, inline boxes or what is skipped. */
  onLetter?: ((letter: string, index: number) => void) | undefined
}

interface TypingOptions {
  readonly node: Accessor<HudNode | undefined>
  readonly flow: Accessor<TextFlow | undefined>
  /** The offset at which typing waits. */
  readonly limit?: Accessor<number>
  readonly skips?: Accessor<boolean | undefined>
  /** The words have changed, and typing has gone back to their start. */
  onReword?(): void
  onEnd?(): void
}

interface Typing {
  /** How much is revealed, which is `Infinity` once the typing has ended. */
  readonly shown: Accessor<number>
  restart(): void
  /** Shows all that lies before the limit, in this frame. */
  hurry(): void
}

const DEFAULT_SPEED = 40

/** Types a text's letters over time. It works after layout, where it sees new words however deep they lie. */
export function createTyping(props: TypingProps, options: TypingOptions): Typing {
  const hud = useHud()
  const [shown, setShown] = createSignal(0)
  const complaints = new Set<string>()
  let script: { readonly flow: TextFlow; readonly letters: readonly Letter[] } | undefined
  let next = 0
  /** The milliseconds that have passed and that no letter has used. */
  let spare = 0
  let isHurried = false

  function restart(): void {
    next = 0
    spare = 0
    isHurried = false
    setShown(0)
  }

  function complain(problem: string): void {
    if (!complaints.has(problem)) hud.report(new Error(`solid-hud: ${problem}.`))
    complaints.add(problem)
  }

  /** A bad speed must not leave the game waiting for a line that never ends. */
  function checkedSpeed(): number {
    const speed = props.speed ?? DEFAULT_SPEED
    if (speed >= 0) return speed
    complain(`the speed of typing must be 0 or more, and is ${speed}`)
    return DEFAULT_SPEED
  }

  function read(flow: TextFlow): void {
    const isReworded = !!script && script.flow.text !== flow.text
    const letters = lettersOf(flow, options.node()!, (problem) => complain(`<TypingPace>: ${problem}`))
    script = { flow, letters }
    if (!isReworded) return
    restart()
    options.onReword?.()
  }

  /** A handler may bring the next words, which must not show whole in the frame before they are read. */
  function tell(handler: () => void): void {
    const node = options.node()!
    const boxes = script!.flow.runs.filter((run) => run.node.kind !== 'text')
    const inBoxes = (): string => boxes.map((run) => run.node.textContent).join()
    const before = { all: node.textContent, inBoxes: inBoxes() }
    handler()
    // Solid 2 would hold the game's writes back until later.
    flush()
    // What a handler writes in an inline box is no new line.
    if (node.textContent !== before.all && inBoxes() === before.inBoxes) restart()
  }

  function type(letters: readonly Letter[], deltaMs: number): void {
    const speed = checkedSpeed()
    const limit = options.limit?.() ?? Infinity
    const isInstant = isHurried || options.skips?.() || hud.screen.reducedMotion
    const typed: Letter[] = []
    let end = shown()
    isHurried = false
    if (end >= limit || (speed <= 0 && !isInstant)) return
    spare += deltaMs
    while (end < limit) {
      const letter = letters[next]!
      const cost = isInstant ? 0 : letter.pause + 1000 / (speed * letter.speed)
      if (spare < cost) break
      spare -= cost
      next++
      end = letter.end
      if (!isInstant && letter.text.trim() && letter.text !== OBJECT) typed.push(letter)
    }
    if (end >= limit) spare = 0
    setShown(end)
    if (!typed.length && end < Infinity) return
    tell(() => {
      for (const letter of typed)
        attempt(() => props.onLetter?.(letter.text, letter.end - letter.text.length))
      if (shown() === Infinity) attempt(() => options.onEnd?.())
    })
  }

  /** A failing blip must not cost the game its `onEnd`. */
  function attempt(handler: () => void): void {
    try {
      handler()
    } catch (error) {
      hud.report(error)
    }
  }

  function step(deltaMs: number): void {
    const flow = options.flow()
    if (!flow) return
    if (flow !== script?.flow) read(flow)
    if (shown() < Infinity) type(script!.letters, deltaMs)
  }
  useFrame(step, { afterLayout: true })

  return {
    shown,
    restart,
    hurry() {
      isHurried = true
    },
  }
}
