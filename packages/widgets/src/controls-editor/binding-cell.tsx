import { Container, Text, useHud } from '@solid-hud/core'
import { type ActionEvent, bindingsOf, describeBinding } from '@solid-hud/nav'
import { For, type JSX, Show, createMemo } from '@solid-hud/core/reactive'
import type { Parts } from '../authoring/parts'
import { ContextMenu, type MenuItem } from '../overlays/context-menu'
import { isSame } from '../settings/json'
import { useTheme } from '../theme/context'
import { BindingGlyphs } from './binding-glyphs'
import type { CaptureRequest } from './capture-dialog'
import type { ControlsLabels } from '../locale/catalogue'
import { type DeviceKind, type Slot, deviceOf, rivalsOf, takesStick } from './rebinding'

interface Editor {
  Part: Parts<'cell'>['Part']
  player(): number
  labels(): ControlsLabels
  nameOf(slot: Slot): string
  capture(request: CaptureRequest): void
  propose(slot: Slot, next: readonly string[]): void
}

const MOST_BINDINGS = 16

/** One action's bindings on one kind of device. */
export function BindingCell(props: { editor: Editor; slot: Slot; device: DeviceKind }): JSX.Element {
  const { input } = useHud()
  const theme = useTheme()
  const { Part, player, labels, nameOf, capture, propose } = props.editor
  const all = (): readonly string[] => bindingsOf(input, player()).get(props.slot.set, props.slot.action)
  const isOwn = (binding: string): boolean => deviceOf(binding) === props.device
  const own = createMemo(() => all().filter(isOwn), [], { equals: isSame })
  const defaults = (): readonly string[] =>
    bindingsOf(input, player()).defaults(props.slot.set, props.slot.action)
  const isStick = createMemo(() => takesStick(bindingsOf(input, player()), props.slot))
  const clashes = createMemo(() =>
    own().some(
      (binding) =>
        !defaults().includes(binding) && rivalsOf(bindingsOf(input, player()), props.slot, binding).length,
    ),
  )
  const describe = (binding: string): string => describeBinding(input, binding, player()).label

  const unbind = (binding = own()[0]): void =>
    propose(
      props.slot,
      all().filter((other) => other !== binding),
    )
  function reset(): void {
    const next = [...all().filter((binding) => !isOwn(binding)), ...defaults().filter(isOwn)]
    // In the order of the defaults, an action that is back to them is stored as unchanged.
    propose(
      props.slot,
      isSame([...next].sort(), [...defaults()].sort()) ? defaults() : next.slice(-MOST_BINDINGS),
    )
  }
  function bind(binding: string, replaces: boolean): void {
    // A control of an unmapped pad joins those of standard pads, which the player may own too.
    const isUnmapped = (each: string): boolean => each.includes('joy:')
    const alike = isUnmapped(binding) ? own().find(isUnmapped) : own()[0]
    const old = replaces || all().length >= MOST_BINDINGS ? (alike ?? all()[MOST_BINDINGS - 1]) : undefined
    if (all().includes(binding) && old === undefined) return
    propose(
      props.slot,
      old === undefined
        ? [...all(), binding]
        : [...new Set(all().map((each) => (each === old ? binding : each)))],
    )
  }
  const listen = (replaces: boolean): void =>
    capture({
      title: () => nameOf(props.slot),
      player: player(),
      device: props.device,
      stick: isStick(),
      extras: [
        ...(own().length ? [{ label: 'unbind' as const, run: () => unbind() }] : []),
        { label: 'reset', run: reset },
      ],
      onCapture: (binding) => bind(binding, replaces),
    })
  const items = (): MenuItem[] => [
    { label: labels().rebind, onSelect: () => listen(true) },
    { label: labels().add, onSelect: () => listen(false) },
    // No press stands for the mouse's motion, so it is chosen and not captured.
    ...(isStick() && props.device === 'mouse'
      ? [{ label: describe('mouse:move'), onSelect: () => bind('mouse:move', true) }]
      : []),
    ...own().map((binding) => ({
      id: binding,
      label: `${labels().unbind} ${describe(binding)}`,
      onSelect: () => unbind(binding),
    })),
    { label: labels().reset, onSelect: reset },
  ]
  function onAction({ action, phase }: ActionEvent): boolean {
    if (phase !== 'press' || (action !== 'hotkey1' && action !== 'hotkey2')) return false
    if (action === 'hotkey1') unbind()
    else reset()
    return true
  }

  return (
    <Show when={!isStick() || props.device !== 'keyboard'} fallback={<Container style={{ flex: 1 }} />}>
      <ContextMenu items={items()} style={{ flex: 1 }}>
        <Part
          name="cell"
          id={`${props.slot.set}.${props.slot.action}:${props.device}`}
          accessible={{
            role: 'button',
            label: `${nameOf(props.slot)}, ${labels()[props.device]}`,
            value: own().map(describe).join(', ') || labels().unbound,
            invalid: clashes(),
          }}
          onPress={() => listen(true)}
          onAction={onAction}
          style={[
            theme.surface('item'),
            {
              flexDirection: 'row',
              flexWrap: 'wrap',
              alignItems: 'center',
              alignContent: 'center',
              justifyContent: 'center',
              columnGap: theme.space.sm,
              rowGap: 2,
              minHeight: theme.size.medium - theme.space.xs,
            },
            clashes() && { borderColor: theme.color.warning },
          ]}
        >
          <For each={own()} fallback={<Text style={{ color: theme.color.muted, opacity: 0.6 }}>–</Text>}>
            {(binding) => <BindingGlyphs binding={binding} player={player()} />}
          </For>
        </Part>
      </ContextMenu>
    </Show>
  )
}
