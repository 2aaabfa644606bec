import { type HudNode, type NodeProps, type Point, Text, useFrame, useHud } from '@solid-hud/core'
import { For, type JSX, Show, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import type { ActionEvent, Rect } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'
import { STEPS } from '../authoring/direction'
import { dragHandlers } from '../authoring/drag'
import { isCollapsed } from '../authoring/measure'
import { createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { Cross } from '../controls/marks'
import { rowStyle } from '../controls/row'
import { WINDOW_WORDS } from '../locale/catalogue'
import { useLabels } from '../locale/words'
import { findControl, sameBox } from '../scroll/geometry'
import { ScrollView } from '../scroll/scroll-view'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { GRIPS, gripStyle, resized } from './geometry'
import type { WindowPlace } from './layout'
import type { Placing } from './placing'
import type { WindowProps } from './window'

/** What a frame needs from the window that owns it. */
export interface FrameOwner extends Placing {
  place(): WindowPlace
  update(changes: WindowPlace): void
  /** Whether it should take focus once it is laid out. It says so with `arrived`. */
  summoned(): boolean
  arrived(): void
  raise(): void
  close(): void
  ref(node: HudNode): void
}

/** How far a direction moves or resizes, in layout pixels. */
const STEP = 24

/** The visible part of a window. */
export function windowFrame(props: WindowProps, owner: FrameOwner): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('Window', props)
  const labels = useLabels(WINDOW_WORDS, props)
  const servedPlayer = useServedPlayer()
  const [mode, setMode] = createSignal<'move' | 'resize'>()
  const { area } = owner
  watch(
    () => props.locked,
    (locked) => {
      if (locked) setMode(undefined)
    },
  )
  const least = (): Point => ({
    x: Math.min(props.minWidth ?? scaled(theme, 200), area().width),
    y: Math.min(props.minHeight ?? scaled(theme, 120), area().height),
  })
  const resizable = (): boolean => !props.locked && (props.resizable ?? true)
  const closable = (): boolean => props.closable ?? (props.open === undefined || !!props.onClose)
  const box = createMemo(owner.box)
  let root!: HudNode
  let body!: HudNode
  watch(
    () => owner.summoned(),
    (isSummoned) => {
      if (!isSummoned) return
      useFrame(
        () => {
          owner.arrived()
          const player = servedPlayer()
          if (!body.contains(hud.focus.current(player))) (findControl(body) ?? root).focus(player)
        },
        { afterLayout: true },
      )
    },
  )

  /** Moves the window, or with a grip resizes it, by a distance from where it was. */
  function adjust(from: Rect, by: Point, grip?: Point): void {
    if (grip) owner.update(resized(from, grip, by, least(), area()))
    else owner.moveBy({ x: from.x + by.x - box().x, y: from.y + by.y - box().y })
  }

  function drag(grip?: Point): NodeProps {
    let from: Rect
    let grabbed: Point
    // Both ends are measured in the layer, so what was grabbed stays under the pointer if the scale changes.
    const inLayer = (event: Point): Point => root.parent!.toLocal(event)
    return dragHandlers({
      starts: () => !props.locked,
      onStart(event) {
        from = box()
        grabbed = inLayer(event)
      },
      onMove(_, event) {
        const { x, y } = inLayer(event)
        adjust(from, { x: x - grabbed.x, y: y - grabbed.y }, grip)
      },
    })
  }

  function steer({ action, phase, player }: ActionEvent): boolean {
    if (!mode() || phase === 'release') return false
    if (action === 'cancel') {
      setMode(undefined)
      return true
    }
    const step = STEPS[action]
    if (!step) return false
    const from = box()
    const size = (): string => `${owner.place().width} ${owner.place().height}`
    const sizeBefore = size()
    adjust(from, { x: step.x * STEP, y: step.y * STEP }, mode() === 'resize' ? { x: 1, y: 1 } : undefined)
    const moved = !sameBox(from, owner.box()) || size() !== sizeBefore
    if (moved || phase === 'press') hud.feedback(moved ? 'change' : 'refuse', root, player)
    return true
  }

  function nextMode(): void {
    if (!mode()) setMode('move')
    else setMode(mode() === 'move' && resizable() ? 'resize' : undefined)
  }

  const height = (): number | undefined =>
    owner.place().height && clamp(owner.place().height!, least().y, area().height)
  return (
    <Root
      ref={(node) => {
        root = node
        owner.ref(node)
      }}
      accessible={{ role: 'dialog', label: props.title }}
      focusScope={{}}
      onLayout={(size) => isCollapsed(root, size) || owner.setSize(size)}
      onPointerDown={owner.raise}
      // A drag that a control takes at once reaches its ancestors only as a cancel.
      onPointerCancel={owner.raise}
      onFocusIn={({ target, player }) => (hud.focus.isVisible(player) || !target.hovered) && owner.raise()}
      onAction={({ action, phase }) => {
        if (action !== 'cancel' || phase !== 'press' || !closable()) return false
        owner.close()
        return true
      }}
      style={[
        theme.surface('panel'),
        {
          position: 'absolute',
          left: 0,
          top: 0,
          translateX: box().x,
          translateY: box().y,
          width: clamp(owner.place().width ?? scaled(theme, 360), least().x, area().width),
          height: height(),
          minHeight: least().y,
          maxHeight: area().height,
          padding: theme.space.md,
          pointerEvents: 'solid',
        },
      ]}
    >
      <Part
        name="header"
        style={{
          flexDirection: 'row',
          alignItems: 'center',
          gap: theme.space.xs,
          paddingBottom: theme.space.xs,
          borderBottomWidth: 1,
          borderColor: theme.color.divider,
        }}
      >
        <Part
          name="title"
          {...drag()}
          accessible={{ role: props.locked ? 'heading' : 'button', label: props.title, value: mode() }}
          onPress={props.locked ? undefined : nextMode}
          onBlur={() => setMode(undefined)}
          onAction={steer}
          style={[
            rowStyle(theme),
            theme.text('label'),
            {
              flex: 1,
              minHeight: theme.size.small + scaled(theme, 4),
              color: theme.color.accent,
              cursor: props.locked ? 'default' : 'move',
            },
            props.locked && { hovered: { backgroundColor: '#0000' } },
          ]}
        >
          <Text style={{ flex: 1, maxLines: 1, textOverflow: 'ellipsis' }}>{props.title}</Text>
          <Show when={mode()}>
            {(now) => <Text style={{ color: theme.color.text }}>{labels()[now()]}</Text>}
          </Show>
        </Part>
        <Show when={closable()}>
          <Part
            name="close"
            accessible={{ label: labels().close }}
            onPress={owner.close}
            style={[
              theme.surface('item'),
              {
                width: theme.size.small + scaled(theme, 4),
                alignSelf: 'stretch',
                alignItems: 'center',
                justifyContent: 'center',
                color: theme.color.muted,
              },
            ]}
          >
            <Cross />
          </Part>
        </Show>
      </Part>
      <ScrollView style={{ flexGrow: 1, marginTop: theme.space.xs }}>
        <Part
          name="body"
          ref={body}
          style={{
            flexGrow: 1,
            gap: theme.space.sm,
            paddingBlock: theme.space.sm,
            paddingInline: theme.space.md,
          }}
        >
          {props.children}
        </Part>
      </ScrollView>
      <For each={resizable() ? GRIPS : []}>
        {(grip) => <Part name="grip" {...drag(grip)} style={gripStyle(grip)} />}
      </For>
    </Root>
  )
}
