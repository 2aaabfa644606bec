import type { ActionEvent, Direction, FocusStrategy, Rect } from '@solid-hud/nav'
import type { JSX } from '../reactive/index'
import type { AuditWaivers } from './audit'
import type { ComputedStyle, StyleProp, StyleValues } from './style'

/** A place in two dimensions. */
export interface Point {
  /** The distance to the right. */
  x: number
  /** The distance downwards. */
  y: number
}

/** What `ref` and `hud.find` give. It lives as long as the component that made it. */
export interface HudNode {
  /** Its `id` prop, which `hud.find` looks for. */
  readonly id: string | undefined
  /** `container`, `text`, `image`, `shape` or `pixi`. */
  readonly kind: string
  /** The node that it is in. The root has none. */
  readonly parent: HudNode | undefined
  /** The nodes directly in it, in order. */
  readonly children: readonly HudNode[]
  /** The box on the screen in CSS pixels, transforms included, as of the last update. */
  readonly bounds: Rect
  /** The box within the parent in layout pixels, before transforms and scrolling, as of the last update. */
  readonly layout: Rect
  /** The style in force as of the last update, with variants applied, and a length such as `'8px'` as a number. */
  readonly computedStyle: ComputedStyle
  /** Its `accessible` prop. */
  readonly accessible: Accessible | undefined
  /** The text of the node and its descendants. */
  readonly textContent: string
  /** Whether it was mounted and displayed at the last update. It may still be clipped or transparent. */
  readonly visible: boolean
  /** Whether it could take focus at the last update, traps aside. */
  readonly focusable: boolean
  /** Whether a pointer is over it or a descendant. Reactive. */
  readonly hovered: boolean
  /** Whether any device is holding it down. Reactive. */
  readonly pressed: boolean
  /** Whether any player has focus on it. Reactive. */
  readonly focused: boolean
  /** Whether that focus should be shown. Reactive. */
  readonly focusVisible: boolean
  /** Whether it or an ancestor is disabled, as of the last update. Reactive. */
  readonly disabled: boolean
  /** Whether it or an ancestor is inert, as of the last update. Reactive. */
  readonly inert: boolean
  /** The direction that it has or inherits, as of the last update. Reactive. */
  readonly direction: 'ltr' | 'rtl'
  /** The language that it has or inherits, as of the last update, or `''` where the page names none. Reactive. */
  readonly lang: string
  /** Takes a player's focus: now, or in the next update if it is not yet on screen. By default, that of the player whose scope it is in, or else 0. */
  focus(player?: number): void
  /** Sets one property above the style with no signal, for animation. `undefined` gives it back to the style. */
  set<Key extends keyof StyleValues>(key: Key, value: StyleValues[Key] | undefined): void
  /** Turns screen CSS pixels into the node's own layout pixels. */
  toLocal(point: Point): Point
  /** Turns the node's own layout pixels into screen CSS pixels. */
  toScreen(point: Point): Point
  /** Whether `node` is this one or a descendant. */
  contains(node: HudNode | undefined): boolean
}

/** A pointer's event, in screen CSS pixels. All but enter and leave bubble. */
export interface HudPointerEvent extends Readonly<Point> {
  /** The innermost node: under the pointer, or during a drag, where it began or was captured. */
  readonly target: HudNode
  /** The node whose handler is running. */
  readonly currentTarget: HudNode
  /** Tells one finger from another. It stays the same throughout a drag. */
  readonly pointerId: number
  /** Whose pointer it is. One that several players share is that of the player whose scope it went down in. */
  readonly player: number
  /** `gamepad` is the virtual cursor. */
  readonly pointerType: 'mouse' | 'touch' | 'pen' | 'gamepad'
  /** 0 is the main button or a finger, 1 the middle button, 2 the right. */
  readonly button: number
  /** Whether the pointer is held down. */
  readonly isDown: boolean
  /** 1 for a single press, 2 for the second of a double press, and so on. */
  readonly count: number
  /** How far the wheel turned, in pixels. */
  readonly deltaX: number
  /** How far the wheel turned downwards, in pixels. */
  readonly deltaY: number
  /** Whether Shift is held. */
  readonly shiftKey: boolean
  /** Control, or Command. */
  readonly ctrlKey: boolean
  /** Whether Alt, or Option, is held. */
  readonly altKey: boolean
  /** Keeps the event from the ancestors. */
  stopPropagation(): void
  /** Keeps this drag from ending in a press. */
  preventPress(): void
  /** Keeps this drag from becoming a long press. */
  preventLongPress(): void
  /** Takes the rest of this drag for `currentTarget` alone. Other nodes on its path get a cancel, and no press fires. */
  capture(): void
}

/** A press by any device. */
export interface PressEvent {
  /** The node that was pressed. */
  readonly target: HudNode
  /** The player who pressed it, from 0. */
  readonly player: number
  /** The kind of device. */
  readonly source: 'mouse' | 'touch' | 'keyboard' | 'gamepad'
  /** The pointer's event, if a pointer made the press. */
  readonly pointer?: HudPointerEvent | undefined
  /** For a long press: gives it to the next ancestor with `onLongPress`, and returns whether there was one. */
  readonly passOn?: (() => boolean) | undefined
}

/** A change of one player's focus. */
export interface HudFocusEvent {
  /** The node that gained or lost focus. */
  readonly target: HudNode
  /** The node at the other end of the move. */
  readonly related: HudNode | undefined
  /** Whether Tab made the move. */
  readonly byTab: boolean
  /** Whose focus moved, from 0. */
  readonly player: number
}

/** How a group of controls is navigated. */
export interface FocusScopeProps {
  /** How directions choose; `spatial` by default. */
  strategy?: FocusStrategy<HudNode> | undefined
  /** Takes focus when mounted, keeps it, and gives it back. Actions bubble no further. */
  trap?: boolean | undefined
  /** Tells `auditHud` whether `cancel` closes this trap. By default it assumes so of any trap that hears actions. */
  dismissible?: boolean | undefined
  /** A move off one edge comes in at the other. */
  wrap?: boolean | 'horizontal' | 'vertical' | undefined
  /** Entering lands on the control that last had focus here. */
  remember?: boolean | undefined
  /** The id of the control that entering lands on. */
  default?: string | undefined
  /** The only player who may enter. Everything that is written inside belongs to them. */
  player?: number | undefined
  /** Keeps `player` inside. */
  confine?: boolean | undefined
}

/** What `scope` makes. */
export interface NodeScope extends FocusScopeProps {
  /** Tells it from a plain object of options. */
  readonly kind: 'scope'
}

/** What a screen reader is told of a node. */
export interface Accessible {
  /** An ARIA role. A node with `onPress` is a `button` by default. */
  role?: string | undefined
  /** Its text by default. */
  label?: string | undefined
  /** For a role with a range, such as `slider`: its value, as a number or in words. */
  value?: number | string | undefined
  /** For a role with a range: its lowest value. */
  min?: number | undefined
  /** For a role with a range: its highest value. */
  max?: number | undefined
  /** Whether a checkbox, a radio button or a switch is on, as `aria-checked`. */
  checked?: boolean | undefined
  /** Whether a tab, an option or a row is chosen, as `aria-selected`. */
  selected?: boolean | undefined
  /** Whether what it opens is open, as `aria-expanded`. */
  expanded?: boolean | undefined
  /** Whether its value fails validation, as `aria-invalid`. */
  invalid?: boolean | undefined
  /** Leaves the node and its descendants out. */
  hidden?: boolean | undefined
}

type Handler<Event> = ((event: Event) => void) | undefined

/** The props of every primitive and widget. */
export interface NodeProps {
  /** For `hud.find`, `next` and error messages. */
  id?: string | undefined
  /** A variable or a function that is given the node, or a list of such functions. */
  ref?: HudNode | ((node: HudNode) => void) | readonly (((node: HudNode) => void) | undefined)[] | undefined
  /** A style, or a list of them in which later ones win: `[card, isRare && { borderColor: 'gold' }]`. */
  style?: StyleProp
  /** Refuses input and applies the `disabled` variant, for descendants too. */
  disabled?: boolean | undefined
  /** Hides the node and its descendants from all input, with no change of look. */
  inert?: boolean | undefined
  /** True by default where there is an `onPress`. */
  focusable?: boolean | undefined
  /** Lets focus rest on a disabled control, so that its tooltip can be read. It holds for descendants too. */
  focusableWhenDisabled?: boolean | undefined
  /** Takes focus when mounted, for the player whose scope it is in. A number names the player. */
  autoFocus?: boolean | number | undefined
  /** The ids of the controls that directions lead to, in place of geometry. `false` keeps a direction for the node's own use. */
  next?: Partial<Record<Direction, string | false | undefined>> | undefined
  /** Makes its descendants a group for navigation. `{}` gives a group with the default options. */
  focusScope?: FocusScopeProps | undefined
  /** What error messages and the inspector call it, in place of its kind. Each widget gives its own name. */
  debugName?: string | undefined
  /** What a screen reader and the audit are told about it. */
  accessible?: Accessible | undefined
  /** The rules of `auditHud` that do not apply to it and its descendants, each with the reason. */
  waive?: AuditWaivers | undefined
  /** A click, a tap, or `affirm` while focused. */
  onPress?: Handler<PressEvent>
  /** A pointer's second press in quick succession, after its `onPress`. */
  onDoublePress?: Handler<PressEvent>
  /** A pointer rested on it for half a second. No `onPress` follows. */
  onLongPress?: Handler<PressEvent>
  /** It gained focus. */
  onFocus?: Handler<HudFocusEvent>
  /** It lost focus. */
  onBlur?: Handler<HudFocusEvent>
  /** It or a descendant gained focus. */
  onFocusIn?: Handler<HudFocusEvent>
  /** It or a descendant lost focus. */
  onFocusOut?: Handler<HudFocusEvent>
  /** An action, while it or a descendant has focus. Return true to consume it. */
  onAction?: ((event: ActionEvent) => boolean | void) | undefined
  /** A button or a finger went down on it or a descendant. */
  onPointerDown?: Handler<HudPointerEvent>
  /** A pointer moved over it, or in a drag that began on it. */
  onPointerMove?: Handler<HudPointerEvent>
  /** A drag that began on it ended with a release. */
  onPointerUp?: Handler<HudPointerEvent>
  /** The drag ended with no release: the system or an ancestor took it. */
  onPointerCancel?: Handler<HudPointerEvent>
  /** A pointer came over it or a descendant. It does not bubble. */
  onPointerEnter?: Handler<HudPointerEvent>
  /** A pointer left it and its descendants. It does not bubble. */
  onPointerLeave?: Handler<HudPointerEvent>
  /** The wheel turned over it or a descendant. */
  onWheel?: Handler<HudPointerEvent>
  /** A style `transition` arrived, and was not interrupted. It is given the property's name. */
  onTransitionEnd?: Handler<string>
  /** Its `layout` changed. What the handler changes is laid out in the same frame. */
  onLayout?: Handler<Rect>
}

/** `NodeProps` with children. */
export interface ParentNodeProps extends NodeProps {
  /** Nodes, strings and numbers, or a list of them. */
  children?: JSX.Element
}
