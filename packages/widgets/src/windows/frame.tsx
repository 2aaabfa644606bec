import { type HudNode, type NodeProps, type Point, Text, scope, useFrame, useHud } from '@solid-hud/core'
import { For, type JSX, Show, createMemo, createSignal, effect } from '@solid-hud/core/reactive'
import type { ActionEvent, Rect } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'
import { STEPS } from '../authoring/direction'
import { dragHandlers } from '../authoring/drag'
import { createParts } from '../authoring/parts'
import { Cross } from '../controls/marks'
import { rowStyle } from '../controls/row'
import { safeRect } from '../overlays/floating'
import { keepInside } from '../overlays/placement'
import { findControl } from '../scroll/geometry'
import { ScrollView } from '../scroll/scroll-view'
import { useTheme } from '../theme/context'
import { GRIPS, gripStyle, resized } from './geometry'
import type { WindowPlace } from './layout'
import type { WindowProps } from './window'

/** What a frame needs from the window that owns it. */
export interface FrameOwner {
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

/** The visible part of a window. The stored place is fitted to the screen here, so it returns when the screen grows. */
export function windowFrame(props: WindowProps, owner: FrameOwner): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('Window', props)
  const [size, setSize] = createSignal({ width: 0, height: 0 })
  const [mode, setMode] = createSignal<'move' | 'resize'>()
  const area = createMemo(() => safeRect(hud))
  const least = (): Point => ({
    x: Math.min(props.minWidth ?? 200, area().width),
    y: Math.min(props.minHeight ?? 120, area().height),
  })
  const resizable = (): boolean => props.resizable ?? true
  const closable = (): boolean => props.closable ?? (props.open === undefined || !!props.onClose)
  const box = createMemo((): Rect => {
    const { width, height } = size()
    const { x = area().x + (area().width - width) / 2, y = area().y + (area().height - height) / 2 } =
      owner.place()
    return { width, height, ...keepInside({ x, y, width, height }, area()) }
  })
  let root!: HudNode
  let body!: HudNode
  effect(() => {
    if (!owner.summoned()) return
    useFrame(
      () => {
        owner.arrived()
        if (!body.contains(hud.focus.current())) (findControl(body) ?? root).focus()
      },
      { afterLayout: true },
    )
  })

  const changed = (from: Rect, by: Point, grip?: Point): Partial<Rect> =>
    grip
      ? resized(from, grip, by, least(), area())
      : keepInside({ ...from, x: from.x + by.x, y: from.y + by.y }, area())

  function drag(grip?: Point): NodeProps {
    let from: Rect
    return dragHandlers({
      onStart: () => {
        from = box()
      },
      onMove: ({ x, y }) =>
        owner.update(changed(from, { x: x / hud.screen.scale, y: y / hud.screen.scale }, grip)),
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
    const to = changed(
      from,
      { x: step.x * STEP, y: step.y * STEP },
      mode() === 'resize' ? { x: 1, y: 1 } : undefined,
    )
    const moved = Object.entries(to).some(([key, value]) => value !== from[key as keyof Rect])
    if (moved || phase === 'press') hud.feedback(moved ? 'change' : 'refuse', root, player)
    owner.update(to)
    return true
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
      focusScope={scope()}
      onLayout={setSize}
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
          width: clamp(owner.place().width ?? 360, least().x, area().width),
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
          accessible={{ role: 'button', label: props.title, value: mode() }}
          onPress={() => setMode(!mode() ? 'move' : mode() === 'move' && resizable() ? 'resize' : undefined)}
          onBlur={() => setMode(undefined)}
          onAction={steer}
          style={[
            rowStyle(theme),
            theme.text('label'),
            { flex: 1, minHeight: theme.size.small + 4, color: theme.color.accent, cursor: 'move' },
          ]}
        >
          <Text style={{ flex: 1, maxLines: 1, textOverflow: 'ellipsis' }}>{props.title}</Text>
          <Show when={mode()}>
            {(now) => (
              <Text style={{ color: theme.color.text }}>
                {props.labels?.[now()] ?? (now() === 'move' ? 'Move' : 'Resize')}
              </Text>
            )}
          </Show>
        </Part>
        <Show when={closable()}>
          <Part
            name="close"
            accessible={{ label: props.labels?.close ?? 'Close' }}
            onPress={owner.close}
            style={[
              theme.surface('item'),
              {
                width: theme.size.small + 4,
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
