import { Container, type HudNode, useHud } from '@solid-hud/core'
import {
  type Accessor,
  type JSX,
  createContext,
  createMemo,
  provide,
  untrack,
  useContext,
  watch,
} from '@solid-hud/core/reactive'
import type { ActionEvent } from '@solid-hud/nav'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { type ValueProps, createValue } from '../authoring/value'
import { Keyed } from '../identity/keyed'
import { byKey } from '../identity/match-items'
import { isUsable, useActions } from '../overlays/layer'
import { createFade } from '../overlays/fade'

/** Moves between the screens of a `ScreenStack`. */
export interface Screens<Name extends string = string> {
  /** The names of the open screens, the top one last. Reactive. */
  readonly stack: readonly Name[]
  /** Opens a screen over the current one. */
  push(name: Name): void
  /** Opens a screen in place of the current one. */
  replace(name: Name): void
  /** Goes back. False if this is the first screen. */
  pop(): boolean
}

/** The props of `ScreenStack`. Its value is the stack of names, which starts with the first of `screens`. */
export interface ScreenStackProps<Name extends string>
  extends WidgetProps, ValueProps<readonly NoInfer<Name>[]> {
  /** A component for each name. */
  screens: Record<Name, (screens: Screens) => JSX.Element>
  /** `cancel` was pressed on the first screen. Without this, it passes on. */
  onExit?: (() => void) | undefined
}

const BY_NAME = /* @__PURE__ */ byKey((name: string) => name)

const ScreensContext = /* @__PURE__ */ createContext<Screens>()

/** The stack that the calling component is in. */
export function useScreens(): Screens {
  const screens = useContext(ScreensContext)
  if (!screens) throw new Error('solid-hud: useScreens was called outside a <ScreenStack>.')
  return screens
}

/** Shows the top of a stack of screens, which `cancel` pops. Those beneath keep their state and their focus. */
export function ScreenStack<Name extends string>(props: ScreenStackProps<Name>): JSX.Element {
  const hud = useHud()

  const servedPlayer = useServedPlayer()
  const { Root } = createParts('ScreenStack', props)
  const components: Record<string, (screens: Screens) => JSX.Element> = untrack(() => props.screens)
  const names = Object.keys(components)
  const [stack, change] = createValue(props as ValueProps<readonly string[]>, names.slice(0, 1))
  let root!: HudNode

  function known(name: string): string {
    if (names.includes(name)) return name
    throw new Error(`solid-hud: there is no screen "${name}". The screens are ${names.join(', ')}.`)
  }
  const screens: Screens = {
    get stack() {
      return stack()
    },
    push: (name) => {
      change([...stack(), known(name)])
    },
    replace: (name) => {
      change([...stack().slice(0, -1), known(name)])
    },
    pop: () => stack().length > 1 && change(stack().slice(0, -1)),
  }
  function back({ action, phase, player }: ActionEvent): boolean {
    if (action !== 'cancel' || phase !== 'press' || !isUsable(root)) return false
    if (screens.pop()) hud.feedback('change', root, player)
    else if (props.onExit) props.onExit()
    else return false
    return true
  }
  useActions(back)

  let started = false
  /** The control that each player last had in any screen. */
  const visitors = new Map<number, HudNode>()
  /** The players who are in the stack, or were until their screen went. With none, a new screen takes its own. */
  function playersInside(): number[] {
    const inside = [...visitors].filter(([player, node]) => (hud.focus.current(player) ?? node) === node)
    return inside.length ? inside.map(([player]) => player) : [servedPlayer()]
  }

  function screen(name: string, depth: Accessor<number>): JSX.Element {
    const isTop = createMemo(() => depth() === stack().length - 1)
    const lastFocus = new Map<number, HudNode>()
    watch(isTop, (top) => top && lastFocus.forEach((node, player) => node.focus(player)))
    const Content = (): JSX.Element => components[known(name)]!(screens)
    const { progress } = createFade(isTop, 'normal')
    const arriving = started && isTop() ? playersInside() : []
    return (
      <Container
        inert={!isTop()}
        ref={(node) => arriving.forEach((player) => node.focus(player))}
        onFocusIn={({ target, player }) => {
          lastFocus.set(player, target)
          visitors.set(player, target)
        }}
        style={{ flexGrow: 1, flexShrink: 1, opacity: progress(), display: isTop() ? 'flex' : 'none' }}
      >
        <Content />
      </Container>
    )
  }

  return (
    <Root
      ref={root}
      onAction={back}
      onLayout={() => {
        started = true
      }}
      style={{ flexGrow: 1, flexShrink: 1 }}
    >
      {provide(ScreensContext, screens, () => (
        <Keyed each={stack()} by={BY_NAME}>
          {(name, depth) => screen(name(), depth)}
        </Keyed>
      ))}
    </Root>
  )
}
