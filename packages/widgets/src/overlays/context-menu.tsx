import { type HudNode, useFrame, useHud } from '@solid-hud/core'
import { type JSX, batch, createSignal, onCleanup, watch } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { createStandIn } from '../focus/stand-in'
import { useTheme } from '../theme/context'
import type { Anchor } from './floating'
import { CommandMenu, type MenuItem } from './menu-items'

export type { MenuItem }

/** The props of `ContextMenu`. The common ones go to the box around its children. */
export interface ContextMenuProps extends WidgetProps<'item'> {
  /** The commands, in order. */
  items: readonly (MenuItem | 'separator')[]
  /** Whether it is shown, when the game decides that. */
  open?: boolean | undefined
  /** The player asked for it, on `target`. */
  onOpen?: ((target: HudNode) => void) | undefined
  /** The player chose, or asked to close it. It also follows `onOpen` when the menu is empty, or unmounts. */
  onClose?: (() => void) | undefined
  /** What the menu belongs to. */
  children?: JSX.Element
}

/** Gives its children a menu, on a right click, a long press or `openContextMenu`. */
export function ContextMenu(props: ContextMenuProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('ContextMenu', props)
  const [asked, setAsked] = createSignal(false)
  const [origin, setOrigin] = createSignal<{ anchor: Anchor; player?: number | undefined }>()
  let root!: HudNode
  const standIn = createStandIn(() => root)
  let isAnnounced = false

  function show(target: HudNode, anchor: Anchor, player?: number): true {
    isAnnounced = true
    // `onOpen` may unmount the menu, which must count as open by then.
    batch(() => {
      props.onOpen?.(target)
      setOrigin({ anchor, player })
      if (props.items.length) setAsked(true)
      else close()
    })
    return true
  }
  function close(): void {
    isAnnounced = false
    setAsked(false)
    props.onClose?.()
  }
  watch(
    () => asked() && !props.items.length,
    (isEmpty) => {
      if (isEmpty) close()
    },
  )
  // A menu that a pointer opened is anchored to a point, so its popover cannot tell that the children have gone.
  watch(asked, (isAsked) => {
    if (isAsked) useFrame(() => root.visible || close(), { afterLayout: true })
  })
  onCleanup(() => {
    if (isAnnounced && (props.open ?? asked())) props.onClose?.()
  })

  return (
    <Root
      ref={root}
      focusable={standIn.isNeeded()}
      style={standIn.isNeeded() && theme.surface('focus')}
      onLayout={standIn.inspect}
      onFocusIn={standIn.onFocusIn}
      onLongPress={({ pointer, target, player }) =>
        show(
          root.contains(hud.focus.current(player)) ? hud.focus.current(player)! : target,
          pointer ?? target,
          player,
        )
      }
      onPointerDown={(event) => {
        if (event.button !== 2) return
        event.stopPropagation()
        show(event.target, event, event.player)
      }}
      onAction={({ action, phase, device, player }) => {
        const target = hud.focus.current(player) ?? root
        return (
          action === 'openContextMenu' &&
          phase === 'press' &&
          device.mode !== 'mouse' &&
          show(target, target, player)
        )
      }}
    >
      {props.children}
      <CommandMenu
        Part={Part}
        items={props.items}
        open={props.open ?? asked()}
        anchor={origin()?.anchor ?? root}
        player={origin()?.player}
        onClose={close}
        closeAll={close}
      />
    </Root>
  )
}
