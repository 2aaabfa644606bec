import { type HudNode, type PressEvent, Text, useHud } from '@solid-hud/core'
import { type Accessor, type JSX, Show, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import type { ActionEvent } from '@solid-hud/nav'
import { inlineStep, isRightToLeft } from '../authoring/direction'
import type { Parts } from '../authoring/parts'
import { Chevron } from '../controls/marks'
import { Keyed } from '../identity/keyed'
import { BY_LABEL, type Identity, wordsOf } from '../identity/match-items'
import { createPressGuard } from '../identity/press-guard'
import { Separator } from '../structure/separator'
import { useTheme } from '../theme/context'
import { createCountdown } from './countdown'
import type { Anchor } from './floating'
import { Menu, menuItemStyle } from './menu'
import type { Placement } from './placement'

/** A command in a menu. */
export interface MenuItem {
  /** What it is known by while the menu changes. Without one, that is its label. */
  id?: string | number | undefined
  /** The text of its row. */
  label: string
  /** It was chosen. The menu has closed by then. */
  onSelect?: (() => void) | undefined
  /** Shows it, and refuses it. False by default. */
  disabled?: boolean | undefined
  /** Marks a command that destroys something. */
  danger?: boolean | undefined
  /** A submenu, which it opens in place of being chosen. */
  items?: readonly (MenuItem | 'separator')[] | undefined
}

/** How long a mouse rests on an item before submenus follow it. That lets it cut across others on its way into one. */
const HOVER_MS = 200

type Entry = MenuItem | 'separator'

const BY_ENTRY: Identity<Entry> = {
  clues: BY_LABEL.clues.map((clue) => (entry) => (entry === 'separator' ? entry : clue(entry))),
  couldBecome: (before, after) =>
    before !== 'separator' && after !== 'separator' && BY_LABEL.couldBecome!(before, after),
}

interface CommandMenuProps extends Pick<Parts<'item'>, 'Part'> {
  items: readonly Entry[]
  open: boolean
  anchor: Anchor | undefined
  player: number | undefined
  /** Closes this menu alone. */
  onClose(): void
  /** Closes it and every menu that led to it. */
  closeAll(): void
  isSubmenu?: boolean
}

/** A menu of commands, and of the submenus that open beside it. */
export function CommandMenu(props: CommandMenuProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Part } = props
  const [box, setBox] = createSignal<HudNode>()
  /** The item whose submenu is open. */
  const [branch, setBranch] = createSignal<HudNode>()

  function goBack(event: ActionEvent): boolean {
    if (!props.isSubmenu || event.phase !== 'press' || inlineStep(event, box()!) >= 0) return false
    props.onClose()
    return true
  }

  function Command(item: Accessor<MenuItem>): JSX.Element {
    let node!: HudNode
    const isExpanded = createMemo(() => !!branch() && branch() === node)
    const guard = createPressGuard(() => item().id ?? wordsOf(item().label))
    const canOpen = createMemo(() => props.open && !item().disabled && !!item().items?.length)
    function collapse(): void {
      setBranch((open) => (open === node ? undefined : open))
    }
    watch(canOpen, (can, could) => {
      if (could && !can) collapse()
    })

    /** The player whose mouse is on it. */
    const [pointing, setPointing] = createSignal<number>()
    createCountdown(
      () => pointing() !== undefined && HOVER_MS,
      () => {
        if (isExpanded()) return
        // An open submenu held focus, so the mouse could not bring it here.
        if (branch() && !canOpen()) node.focus(pointing())
        setBranch(canOpen() ? node : undefined)
      },
    )

    function onPress(event: PressEvent): void {
      const { items, onSelect } = item()
      if (!guard.allows(event) || items?.length === 0) hud.feedback('refuse', node, event.player)
      else if (items) setBranch(node)
      else {
        props.closeAll()
        onSelect?.()
      }
    }
    function onAction(event: ActionEvent): boolean {
      if (!canOpen() || event.phase !== 'press' || inlineStep(event, node) <= 0) return false
      setBranch(node)
      return true
    }
    return (
      <Part
        name="item"
        ref={node}
        disabled={item().disabled}
        accessible={{ role: 'menuitem', expanded: item().items && isExpanded() }}
        style={[
          menuItemStyle(theme),
          item().danger && { color: theme.color.danger },
          isExpanded() && { backgroundColor: theme.color.highlight },
        ]}
        onPointerEnter={({ pointerType, player }) =>
          setPointing(pointerType === 'touch' ? undefined : player)
        }
        onPointerLeave={() => setPointing(undefined)}
        onPointerDown={guard.onPointerDown}
        onPress={onPress}
        onAction={onAction}
      >
        <Text style={{ flexGrow: 1, flexShrink: 1 }}>{item().label}</Text>
        <Show when={item().items}>
          <Chevron towards="end" />
          <CommandMenu
            Part={Part}
            items={item().items ?? []}
            open={isExpanded()}
            anchor={node}
            player={props.player}
            onClose={collapse}
            closeAll={props.closeAll}
            isSubmenu
          />
        </Show>
      </Part>
    )
  }

  const placement = createMemo((): Placement => {
    if (!props.isSubmenu) return 'bottom-start'
    return isRightToLeft(props.anchor as HudNode) ? 'left-start' : 'right-start'
  })
  return (
    <Menu
      ref={setBox}
      open={props.open}
      onClose={props.onClose}
      isSubmenu={props.isSubmenu}
      onAction={goBack}
      anchor={props.anchor}
      placement={placement()}
      player={props.player}
      accessible={{ role: 'menu' }}
      style={{ minWidth: theme.size.medium * 4 }}
    >
      <Keyed each={props.items} by={BY_ENTRY}>
        {(entry) => (entry() === 'separator' ? <Separator /> : Command(entry as Accessor<MenuItem>))}
      </Keyed>
    </Menu>
  )
}
