import { type HudNode, Text, useHud } from '@solid-hud/core'
import { Index, type JSX, Show, createSignal } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { findControl } from '../scroll/geometry'
import { Separator } from '../structure/separator'
import { useTheme } from '../theme/context'
import type { Anchor } from './floating'
import { Menu, menuItemStyle } from './menu'

/** A command in a menu. */
export interface MenuItem {
  label: string
  /** It was chosen. The menu has closed by then. */
  onSelect?: (() => void) | undefined
  disabled?: boolean | undefined
  /** Marks a command that destroys something. */
  danger?: boolean | undefined
}

/** The props of `ContextMenu`. The common ones go to the box around its children. */
export interface ContextMenuProps extends WidgetProps<'item'> {
  items: readonly (MenuItem | 'separator')[]
  /** Whether it is shown, when the game decides that. */
  open?: boolean | undefined
  /** The player asked for it, on `target`. */
  onOpen?: ((target: HudNode) => void) | undefined
  /** The player chose, or asked to close it. */
  onClose?: (() => void) | undefined
  children?: JSX.Element
}

/** Gives its children a menu, on a right click, a long press or `openContextMenu`. */
export function ContextMenu(props: ContextMenuProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('ContextMenu', props)
  const [asked, setAsked] = createSignal(false)
  const [origin, setOrigin] = createSignal<{ anchor: Anchor; player?: number | undefined }>()
  const [isBare, setBare] = createSignal(false)
  let root!: HudNode

  function show(target: HudNode, anchor: Anchor, player?: number): true {
    props.onOpen?.(target)
    setOrigin({ anchor, player })
    setAsked(props.items.length > 0)
    return true
  }
  function close(): void {
    setAsked(false)
    props.onClose?.()
  }

  return (
    <Root
      ref={root}
      // A pad needs something to stand on.
      focusable={isBare()}
      style={isBare() && theme.surface('focus')}
      onLayout={() => setBare(!findControl(root))}
      onLongPress={({ pointer, target, player }) =>
        show(hud.focus.current(player) ?? target, pointer ?? target, player)
      }
      onPointerDown={(event) => {
        if (event.button !== 2) return
        event.stopPropagation()
        show(event.target, event)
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
      <Menu
        open={props.open ?? asked()}
        onClose={close}
        anchor={origin()?.anchor ?? root}
        player={origin()?.player}
        accessible={{ role: 'menu' }}
        style={{ minWidth: theme.size.medium * 4 }}
      >
        <Index each={props.items}>
          {(entry) => (
            <Show when={entry() !== 'separator' && (entry() as MenuItem)} fallback={<Separator />}>
              {(item) => (
                <Part
                  name="item"
                  disabled={item().disabled}
                  accessible={{ role: 'menuitem' }}
                  style={[menuItemStyle(theme), item().danger && { color: theme.color.danger }]}
                  onPress={() => {
                    const { onSelect } = item()
                    close()
                    onSelect?.()
                  }}
                >
                  <Text style={{ flexShrink: 1 }}>{item().label}</Text>
                </Part>
              )}
            </Show>
          )}
        </Index>
      </Menu>
    </Root>
  )
}
