import { Container } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { createModel, randomScreen } from '../test/random-screen'
import { Panels, isInView, middleOf, nodesIn, play, range } from '../test/screens'
import { isOverlay } from './overlays/layer'

const SEEDS = Number(process.env.HUD_NESTING_SEEDS ?? 8)
const STEPS = 70
const DIRECTIONS = ['dpadUp', 'dpadDown', 'dpadDown', 'dpadLeft', 'dpadRight']
const KEYS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Tab', 'Enter', 'Escape']

function randomFrom(seed) {
  let state = seed * 7919
  return (below) => {
    state = (state * 48271) % 2147483647
    return state % below
  }
}

/** The thing or the stack that a control stands for. A dropdown shows a thing's name, and stands for none. */
function subjectOf(node) {
  if (!node || node.accessible?.role === 'combobox' || node.accessible?.role === 'group') return undefined
  return /^(T\d+|I\d+( × \d+)?)/.exec(node.accessible?.label ?? node.textContent)?.[0]
}
const itemCount = ({ contents }) => contents().bag.reduce((sum, stack) => sum + (stack?.count ?? 0), 0)

/** The controls of a player that directions do not lead to from their focus. */
function strandedControls(hud, player) {
  const from = hud.focus.current(player)
  const layer = hud.root.children.find((each) => each.contains(from))
  const isTrapped = nodesIn(layer).some(
    (node) =>
      /^(dialog|menu|listbox)$/.test(node.accessible?.role) && !node.id && layer.computedStyle.zIndex >= 1,
  )
  const homes = isTrapped
    ? [layer]
    : nodesIn(hud.root).filter(
        ({ id }) => id === `panel${player}` || String(id).startsWith(`window${player}`),
      )
  const edges = hud.focus.graph(player)
  const reached = new Set([from])
  for (const node of reached) for (const edge of edges) if (edge.from === node) reached.add(edge.to)
  const controls = homes.flatMap(nodesIn).filter((node) => node.focusable)
  // A view that takes focus itself keeps the directions for scrolling, and so hides the controls in it.
  const views = controls.filter((node) => node.accessible?.role === 'group')
  return controls.filter(
    (node) => !reached.has(node) || views.some((view) => view !== node && view.contains(node)),
  )
}

/** The things whose row or tab holds an open overlay of a player's. */
function hostsOfOverlays(hud, player) {
  const others = hud.find(`panel${1 - player}`)
  const holds = (node) => nodesIn(node).some(isOverlay)
  const openTab = (panel) => nodesIn(panel.parent).find((node) => node.accessible?.selected)
  return nodesIn(hud.root).flatMap((node) => {
    const role = node.accessible?.role
    if (!/^(row|listitem|tabpanel)$/.test(role) || others?.contains(node) || !holds(node)) return []
    return subjectOf(role === 'tabpanel' ? openTab(node) : node) ?? []
  })
}

async function playAtRandom(players, seed) {
  const next = randomFrom(seed + players * 1000)
  const pick = (list) => list[next(list.length)]
  const models = range(players).map(() => createModel(next))
  const screens = models.map((model, player) => randomScreen(next, model, player))
  const [direction, setDirection] = createSignal('ltr')
  const { hud, pads } = await play(
    () => (
      <Container style={{ flexGrow: 1, flexBasis: 0, direction: direction() }}>
        <Panels count={players}>{(player) => screens[player]()}</Panels>
      </Container>
    ),
    { players },
  )
  hud.input.assignDevice('mouse', 0)
  hud.input.assignDevice('touch', 0)
  const totals = models.map(itemCount)
  /** The controls that a player has scrolled away from on purpose. */
  const scrolledFrom = new Map()
  const story = []
  const check = (actual, rule) => expect(actual, `${rule}, after ${story.slice(-6).join(', ')}`)
  const somewhere = () =>
    middleOf(pick(nodesIn(hud.root).filter((node) => node.focusable && isInView(node))) ?? hud.root)
  const scrolling = (input) => (player) => {
    input(player)
    scrolledFrom.set(player, hud.focus.current(player))
  }

  function changeData(player) {
    const [name, change] = pick(Object.entries(models[player].changes))
    story.push(name)
    change()
  }
  /** The data may change between the frame that the player saw and their press. */
  function press(player) {
    const { acts } = models[player]
    const seen = subjectOf(hud.focus.current(player))
    const count = acts.length
    if (next(2)) changeData(player)
    pads[player].press('south')
    check(
      acts.slice(count).filter((id) => id && id !== seen),
      `A press acts on ${seen}`,
    ).toEqual([])
  }
  const padInputs = {
    move: (player) => pads[player].press(...range(1 + next(4)).map(() => pick(DIRECTIONS))),
    moveOn: (player) => pads[player].press('dpadDown'),
    press,
    pressAgain: press,
    button: (player) => pads[player].press(pick(['east', 'east', 'select', 'rightShoulder', 'start'])),
    stick: scrolling((player) => {
      pads[player].stick('right', 0, pick([-1, 1]))
      hud.advance(160)
      pads[player].stick('right', 0, 0)
    }),
  }
  // The keyboard, the mouse and the screen are player 0's, wherever they point.
  const otherInputs = {
    key: () => hud.keyboard.press(pick(KEYS)),
    click: scrolling(() => hud.mouse.press(somewhere(), { button: pick([0, 0, 2]) })),
    tap: scrolling(() => hud.finger().press(somewhere())),
    drag: scrolling(() => pick([hud.mouse, hud.finger()]).drag(somewhere(), somewhere())),
    wheel: scrolling(() => {
      hud.mouse.move(somewhere())
      hud.mouse.wheel(0, pick([-120, 120]))
    }),
  }
  const worldChanges = {
    resize: () => hud.resize(pick([420, 640]) * players, pick([360, 480, 720])),
    scale: () => hud.configure({ uiScale: pick([0.8, 1, 1.25]) }),
    mirror: () => setDirection(direction() === 'ltr' ? 'rtl' : 'ltr'),
  }

  function giveInput(player) {
    const [name, input] = pick(Object.entries(player || next(2) ? padInputs : otherInputs))
    story.push(`${name} by ${player}`)
    const other = (player + 1) % players
    const stateOfOther = () => [
      hud.focus.current(other)?.textContent,
      models[other].acts.length,
      hud.find(`panel${other}`).textContent,
    ]
    const before = stateOfOther()
    input(player)
    hud.advance(32)
    if (other !== player) check(stateOfOther(), "No player changes another's panel").toEqual(before)
  }
  function changeUnder(player) {
    const before = hud.focus.current(player)
    const seen = subjectOf(before)
    const wasInPopup = hud.root.children.some(
      (layer) => layer.computedStyle.zIndex === 1 && layer.contains(before),
    )
    const hosts = wasInPopup ? hostsOfOverlays(hud, player) : []
    changeData(player)
    hud.advance(32)
    // With a stack in hand, a player's focus is on a place in the bag. Without, it is on a stack.
    const isCarrying = hud.root.children.some((layer) => layer.computedStyle.zIndex === 4)
    // A popup ends with the row or the tab that it was opened from, even if the option in focus is still offered.
    if (hosts.some((host) => !models[player].things().some(({ id }) => id === host))) return
    const remains = seen?.startsWith('I')
      ? !isCarrying && hud.focus.isVisible(player)
      : models[player].things().some(({ id }) => id === seen)
    if (remains) check(subjectOf(hud.focus.current(player)), 'Focus follows the thing').toBe(seen)
  }

  for (let step = 0; step < STEPS; step++) {
    const player = next(players)
    const kind = next(10)
    if (kind < 7) giveInput(player)
    else if (kind < 9) changeUnder(player)
    else {
      const [name, change] = pick(Object.entries(worldChanges))
      story.push(name)
      change()
      hud.advance(48)
    }
    check(models.map(itemCount), 'No item is made or lost').toEqual(totals)
    check(
      models.flatMap(({ faults }) => faults),
      'A drop is of what is there',
    ).toEqual([])
    for (const each of range(players)) {
      const focused = hud.focus.current(each)
      if (!focused) continue
      if (hud.focus.isVisible(each) && scrolledFrom.get(each) !== focused)
        check(isInView(focused), `Focus is in view on "${focused.textContent}"`).toBe(true)
      check(
        strandedControls(hud, each).map((node) => node.textContent),
        'A pad reaches every control',
      ).toEqual([])
    }
  }
  return models.flatMap(({ acts }) => acts).length
}

test.each([1, 2])(
  'widgets nested at random hold as their data changes, for %i',
  { timeout: 600_000 },
  async (players) => {
    let acts = 0
    for (const seed of range(SEEDS)) {
      acts += await playAtRandom(players, seed + 1).catch((error) => {
        throw new Error(`Seed ${seed + 1}: ${error.message}`, { cause: error })
      })
    }
    expect(acts).toBeGreaterThan(SEEDS)
  },
)
