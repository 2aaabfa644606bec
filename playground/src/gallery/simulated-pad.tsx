import { For, type JSX, createSignal, onCleanup } from 'solid-js'
import { Choice } from './controls'

const IDS = {
  Xbox: 'Simulated Xbox pad (Vendor: 045e Product: 0b13)',
  PlayStation: 'Simulated DualSense (Vendor: 054c Product: 0ce6)',
  Nintendo: 'Simulated Pro Controller (Vendor: 057e Product: 2009)',
}
/** Each button's legend and place, in the order of the standard mapping. */
const BUTTONS = [
  ['South', 232, 102],
  ['East', 258, 76],
  ['West', 206, 76],
  ['North', 232, 50],
  ['LB', 52, 14],
  ['RB', 228, 14],
  ['LT', 16, 14],
  ['RT', 264, 14],
  ['Select', 120, 44],
  ['Start', 160, 44],
  ['L3', 44, 146],
  ['R3', 236, 146],
  ['Up', 48, 50],
  ['Down', 48, 102],
  ['Left', 22, 76],
  ['Right', 74, 76],
] as const
const LEGENDS: Record<string, string> = {
  South: '●',
  East: '●',
  West: '●',
  North: '●',
  Select: '–',
  Start: '≡',
  Up: '↑',
  Down: '↓',
  Left: '←',
  Right: '→',
}
const STICK_REACH = 20

/** A pad to click on. It joins the browser's own list, so the HUD cannot tell it from a real one. */
export function SimulatedPad(): JSX.Element {
  const [family, setFamily] = createSignal<keyof typeof IDS>('Xbox')
  const [axes, setAxes] = createSignal([0, 0, 0, 0])
  const held = new Set<number>()
  /** A click that is over before the next poll still counts. */
  const unseen = new Set<number>()
  const real = navigator.getGamepads

  navigator.getGamepads = () => {
    const pads = [...(real?.call(navigator) ?? [])]
    const buttons = BUTTONS.map((_, index) => held.has(index) || unseen.has(index)).map((pressed) => ({
      pressed,
      touched: pressed,
      value: Number(pressed),
    }))
    unseen.clear()
    const index = pads.includes(null) ? pads.indexOf(null) : pads.length
    pads[index] = {
      index,
      id: IDS[family()],
      mapping: 'standard',
      connected: true,
      buttons,
      axes: axes(),
    } as unknown as Gamepad
    return pads
  }
  onCleanup(() => {
    navigator.getGamepads = real
  })

  function Stick(props: { first: number; x: number }): JSX.Element {
    const tilt = (x: number, y: number): void => {
      setAxes(Object.assign([...axes()], { [props.first]: x, [props.first + 1]: y }))
    }
    function follow(event: PointerEvent & { currentTarget: HTMLElement }): void {
      if (!event.buttons) return
      event.currentTarget.setPointerCapture(event.pointerId)
      const box = event.currentTarget.getBoundingClientRect()
      const x = event.clientX - box.left - box.width / 2
      const y = event.clientY - box.top - box.height / 2
      const reach = Math.max(STICK_REACH, Math.hypot(x, y))
      tilt(x / reach, y / reach)
    }
    return (
      <div
        class="stick"
        style={{ left: `${props.x}px` }}
        onPointerDown={follow}
        onPointerMove={follow}
        onLostPointerCapture={() => tilt(0, 0)}
      >
        <i
          style={{
            translate: `${axes()[props.first]! * STICK_REACH}px ${axes()[props.first + 1]! * STICK_REACH}px`,
          }}
        />
      </div>
    )
  }

  return (
    <>
      <Choice label="Family" options={Object.keys(IDS)} value={family()} onChange={setFamily} />
      <div class="pad" onMouseDown={(event) => event.preventDefault()}>
        <For each={BUTTONS}>
          {([name, x, y], index) => (
            <button
              title={name}
              tabIndex={-1}
              style={{ left: `${x}px`, top: `${y}px` }}
              onPointerDown={({ currentTarget, pointerId }) => {
                currentTarget.setPointerCapture(pointerId)
                held.add(index())
                unseen.add(index())
              }}
              onLostPointerCapture={() => held.delete(index())}
            >
              {LEGENDS[name] ?? name}
            </button>
          )}
        </For>
        <Stick first={0} x={102} />
        <Stick first={2} x={178} />
      </div>
    </>
  )
}
