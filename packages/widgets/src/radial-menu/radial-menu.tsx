import { type Color, Container, type HudNode, type Point, Text, useFrame, useHud } from '@solid-hud/core'
import { For, type JSX, Show, createMemo, createSignal, untrack, watch } from '@solid-hud/core/reactive'
import { type ActionEvent, type ActionName, bindingsOf } from '@solid-hud/nav'
import { CENTERED } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useOwningPlayer } from '../authoring/player'
import { required } from '../authoring/required'
import { Icon } from '../icons/icon'
import type { IconSource } from '../icons/sources'
import { createKeyedList, followKey } from '../identity/keyed'
import { BY_LABEL } from '../identity/match-items'
import { covering, useArea } from '../overlays/area'
import { createFade } from '../overlays/fade'
import { BlockingLayer, type OverlayProps, isDismissal } from '../overlays/layer'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'

/** One wedge of a `RadialMenu`. */
export interface RadialItem {
  /** What it is known by while the menu changes. Without one, that is its label. */
  id?: string | number | undefined
  /** What the player sees it called. */
  label: string
  /** The picture in its wedge. */
  icon?: IconSource | undefined
  /** Dims it, and refuses it. False by default. */
  disabled?: boolean | undefined
}

/** The props of `RadialMenu`. */
export interface RadialMenuProps<Item extends RadialItem> extends OverlayProps, WidgetProps<'item' | 'hub'> {
  /** Clockwise from the top. */
  items: readonly Item[]
  /** One was chosen. `onClose` follows. */
  onSelect: (item: Item, index: number) => void
  /** Shown in the middle while nothing is pointed at. */
  title?: string | undefined
  /** The diameter in layout pixels; 320 by default. */
  size?: number | undefined
  /** If this action is held as the menu opens, letting go chooses. */
  holdAction?: ActionName | undefined
  /** The only player who drives it. The player whose scope it is in by default, or else everyone. */
  player?: number | undefined
}

/** The hole, as a share of the radius. */
const HOLE = 0.46
/** Between wedges, in degrees. */
const GAP = 2
/** A stick that springs back passes through other wedges, so only a firm tilt counts. */
const TILT = 0.6
/** A direction that turns by less than this, in radians, has not moved. */
const TREMOR = 0.03
const STEPS: Record<string, number> = { right: 1, focusNext: 1, left: -1, focusPrevious: -1 }

/** Lets the player choose from a wheel in the middle of the screen, by pointing with a stick, the mouse or a finger. */
export function RadialMenu<Item extends RadialItem>(props: RadialMenuProps<Item>): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('RadialMenu', props)
  const list = createKeyedList<Item>(required('RadialMenu', props, 'items', []), BY_LABEL)
  const items = (): readonly Item[] => list().items
  const owner = useOwningPlayer(props)
  const open = createMemo(() => props.open)
  const { mounted, progress } = createFade(open, 'fast')
  const area = useArea(() => (mounted() ? owner() : undefined))
  const [activeKey, setActiveKey] = createSignal<number>()
  /** The place of the wedge that is pointed at, or -1. */
  const active = (): number => list().indices.get(activeKey()!) ?? -1
  /** The direction that was last pointed along, with a length of 1. */
  let aimed: Point | undefined
  const radius = (): number =>
    Math.min(
      props.size ?? scaled(theme, 320),
      area.safe.width - scaled(theme, 24),
      area.safe.height - scaled(theme, 24),
    ) / 2
  const step = (): number => 360 / items().length
  let wheel!: HudNode

  function highlight(index: number): void {
    if (index === active()) return
    setActiveKey(list().keys[index])
    if (index >= 0) hud.feedback('focus', wheel, owner())
  }
  function pointAt(x: number, y: number): void {
    const angle = (Math.atan2(x, -y) * 180) / Math.PI + 360
    highlight(Math.round(angle / step()) % items().length)
  }
  /** Points along a stick or a pointer that has turned. One at rest stays on its wedge when the wedges move. */
  function aim(x: number, y: number): void {
    if (aimed && Math.hypot(x / Math.hypot(x, y) - aimed.x, y / Math.hypot(x, y) - aimed.y) < TREMOR) return
    aimed = { x: x / Math.hypot(x, y), y: y / Math.hypot(x, y) }
    pointAt(x, y)
  }
  function track(pointer: Point): void {
    const { x, y } = wheel.toLocal(pointer)
    if (Math.hypot(x - radius(), y - radius()) < radius() * HOLE) {
      aimed = undefined
      highlight(-1)
    } else aim(x - radius(), y - radius())
  }
  function choose(): void {
    const item = items()[active()]
    if (item) hud.feedback(item.disabled ? 'refuse' : 'press', wheel, owner())
    if (item?.disabled) return
    if (item) props.onSelect(item, active())
    props.onClose?.()
  }
  function respond(event: ActionEvent): boolean {
    const { action, phase, control } = event
    const { length } = items()
    if (phase === 'release' || isHolding?.(control) || /Stick(?!Press)/.test(control)) return true
    if (isDismissal(event)) props.onClose?.()
    else if (action === 'affirm') choose()
    else if (action === 'up' || action === 'down') pointAt(0, action === 'up' ? -1 : 1)
    else if (STEPS[action]) highlight((Math.max(0, active()) + STEPS[action] + length) % length)
    else return false
    return true
  }

  let isHolding: ((control: string) => boolean) | undefined
  watch(open, (isOpen) => {
    if (!isOpen) return
    const { input } = hud
    setActiveKey(undefined)
    aimed = undefined
    const { player, device, held } = untrack(() => {
      const last = input.lastDevice(owner())
      const who = owner() ?? last.players[0] ?? 0
      // The menu's own action set takes over, so the control is watched and not the action.
      const bindings = props.holdAction
        ? input.sets.flatMap((set) =>
            bindingsOf(input, who).actions(set).includes(props.holdAction!)
              ? bindingsOf(input, who).get(set, props.holdAction!)
              : [],
          )
        : []
      return {
        player: who,
        device: last,
        held: bindings.map((binding) => binding.split('+').pop()!).find((control) => last.isDown(control)),
      }
    })
    let isDown = !!held
    isHolding = (control) => isDown && control === held
    useFrame(() => {
      const left = input.peek('cursor', player)
      const stick = left.value > TILT ? left : input.peek('scroll', player)
      if (stick.value > TILT) aim(stick.x, stick.y)
      else if (input.lastDevice(player).mode === 'gamepad') aimed = undefined
      if (!isDown || device.isDown(held!)) return
      isDown = false
      if (items()[active()]?.disabled || !input.devices.includes(device)) props.onClose?.()
      else choose()
    })
  })

  function Wedge(own: { item: Item; index: number }): JSX.Element {
    const isActive = (): boolean => active() === own.index && !own.item.disabled
    const middle = (): number => (radius() * (1 + HOLE)) / 2
    const turn = (): number => (own.index * step() * Math.PI) / 180
    const Arc = (arc: { radius: number; width: number; color: Color }): JSX.Element => (
      <Container
        style={{
          position: 'absolute',
          inset: radius() - arc.radius - arc.width / 2,
          borderRadius: '50%',
          borderWidth: arc.width,
          borderColor: arc.color,
          sweepStart: (own.index - 0.5) * step() + GAP / 2,
          sweep: (step() - GAP) / 360,
        }}
      />
    )
    return (
      <>
        <Arc
          radius={middle()}
          width={radius() * (1 - HOLE)}
          color={active() === own.index ? theme.color.highlight : withAlpha(theme.color.raised, 0.96)}
        />
        <Arc
          radius={radius() + 2}
          width={isActive() ? scaled(theme, 5) : 1.5}
          color={isActive() ? theme.color.accent : theme.color.border}
        />
        <Part
          name="item"
          accessible={{ role: 'menuitem', label: own.item.label, selected: active() === own.index }}
          style={{
            ...CENTERED,
            position: 'absolute',
            left: radius() + Math.sin(turn()) * middle() - scaled(theme, 40),
            top: radius() - Math.cos(turn()) * middle() - scaled(theme, 30),
            width: scaled(theme, 80),
            height: scaled(theme, 60),
            color: isActive() ? theme.color.accent : theme.color.text,
            opacity: own.item.disabled ? 0.3 : 1,
            scale: isActive() ? 1.12 : 1,
            transition: { scale: theme.motion.fast },
          }}
        >
          <Show when={own.item.icon} fallback={own.item.label}>
            <Icon src={own.item.icon} size={Math.round(radius() * 0.26)} />
          </Show>
        </Part>
      </>
    )
  }

  let pressed = false
  return (
    <Show when={mounted()}>
      <BlockingLayer
        open={open()}
        player={props.player}
        respond={respond}
        onOutside={() => props.onClose?.()}
        style={{ opacity: progress() }}
      >
        <Container
          style={[covering(area.whole), CENTERED, { backgroundColor: withAlpha(theme.color.backdrop, 0.6) }]}
          onPointerDown={(event) => {
            pressed = !event.button
            track(event)
          }}
          onPointerMove={track}
          onPointerCancel={() => {
            pressed = false
          }}
          onPointerUp={(event) => {
            if (!pressed || !open()) return
            pressed = false
            track(event)
            choose()
          }}
        >
          <Root
            ref={wheel}
            focusable
            onAction={respond}
            accessible={{ role: 'menu', label: props.title, value: items()[active()]?.label }}
            style={[
              theme.text('label'),
              CENTERED,
              {
                width: radius() * 2,
                height: radius() * 2,
                fontSize: theme.font.small,
                textAlign: 'center',
                scale: 0.9 + progress() / 10,
              },
            ]}
          >
            <For each={list().keys}>
              {(key) => {
                const [item, index] = followKey(list, key)
                return <Wedge item={item()} index={index()} />
              }}
            </For>
            <Part
              name="hub"
              style={{
                ...CENTERED,
                width: radius() * HOLE * 2 - scaled(theme, 12),
                height: radius() * HOLE * 2 - scaled(theme, 12),
                padding: theme.space.sm,
                borderRadius: '50%',
                borderWidth: 1,
                borderColor: theme.color.divider,
                backgroundColor: withAlpha(theme.color.sunken, 0.9),
              }}
            >
              <Text
                style={{
                  fontSize: theme.font.medium,
                  color: items()[active()] ? theme.color.text : theme.color.muted,
                }}
              >
                {items()[active()]?.label ?? props.title}
              </Text>
            </Part>
          </Root>
        </Container>
      </BlockingLayer>
    </Show>
  )
}
