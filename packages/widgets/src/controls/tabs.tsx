import { type HudNode, Text, useHud, usePlayer } from '@solid-hud/core'
import {
  type Accessor,
  type JSX,
  Show,
  createMemo,
  createSignal,
  onCleanup,
  untrack,
  watch,
} from '@solid-hud/core/reactive'
import type { ActionEvent } from '@solid-hud/nav'
import { isRightToLeft } from '../authoring/direction'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { Keyed } from '../identity/keyed'
import { useNumbers } from '../locale/numbers'
import { isUsable, useActions } from '../overlays/layer'
import { type ScrollAxis, hasRoom } from '../scroll/axis'
import { type ScrollHandle, ScrollView } from '../scroll/scroll-view'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { FITTED } from '../theme/text-room'
import { BY_VALUE, type Options, createFallback, labelOf, listOptions, neighbour } from './options'
import { StepArrow, rowStyle } from './row'

/** The props of `Tabs`. It starts on its first tab. */
export interface TabsProps<T>
  extends WidgetProps<'bar' | 'tab' | 'indicator' | 'hint' | 'arrow' | 'panel'>, ValueProps<T> {
  /** The tabs. */
  options: Options<T>
  /** What lies beneath the bar. A function is called again for each tab that is opened. */
  children?: JSX.Element | ((value: T) => JSX.Element)
}

/** How far past a tab the bar's clip lies, in pixels, to leave room for a theme's focus ring. */
const RING = 2
/** The share of the bar that an arrow scrolls by. */
const PAGE = 0.7

/**
 * Shows one of several pages, under a bar of tabs. The `previousTab` and `nextTab` actions turn them, wherever focus
 * is.
 *
 * @example
 * ```tsx
 * <Tabs options={['Map', 'Quests']}>{(tab) => <Text>{tab}</Text>}</Tabs>
 * ```
 */
export function Tabs<T>(props: TabsProps<T>): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const numbers = useNumbers()
  const { Root, Part } = createParts('Tabs', props)
  const options = createMemo(() => listOptions(props.options))
  const [given, change] = createValue(props, undefined as T)
  const fallback = createFallback(options)
  const value = createMemo(() => (options().some((tab) => tab.value === given()) ? given() : fallback()) as T)
  const owner = usePlayer()
  const tabs = new Map<T, HudNode>()
  const currentTab = (): HudNode | undefined => tabs.get(value())
  const [root, setRoot] = createSignal<HudNode>()
  let panel!: HudNode
  const [bar, setBar] = createSignal<ScrollHandle>()
  const overflows = createMemo(() => (bar()?.x.max ?? 0) > 0)
  // Only a bar that scrolls limits its tabs. One that takes its width from them must be free to grow.
  const widestTab = createMemo(() =>
    overflows() && options().length > 1
      ? Math.max(theme.size.medium * 2, bar()!.x.viewport - RING * 2)
      : undefined,
  )
  const mode = (): string => hud.input.lastDevice(owner()).mode
  function showTab(): void {
    const tab = currentTab()
    // The tab that a player is on matters more than the one that is open.
    if (tab && ![...tabs.values()].some((other) => other.focusVisible && other !== tab)) bar()?.reveal(tab)
  }
  watch(value, showTab)

  function turn({ action, phase, player }: ActionEvent): boolean {
    if (phase !== 'press' || (action !== 'nextTab' && action !== 'previousTab') || !isUsable(root()!))
      return false
    // The shoulder buttons follow the bar as it is drawn.
    const next = neighbour(
      options(),
      value(),
      (action === 'nextTab') === isRightToLeft(root()) ? -1 : 1,
      true,
    )
    const focused = hud.focus.current(player)
    const [inside, inPanel] = [root()!.contains(focused), panel.contains(focused)]
    if (!next) hud.feedback('refuse', root()!, player)
    else if (change(next.value, root(), player) && inside) {
      currentTab()?.focus(player)
      if (inPanel) panel.focus(player)
    }
    return true
  }
  useActions(turn)

  function Hint(hint: { action: 'previousTab' | 'nextTab' }): JSX.Element {
    const action = (): string =>
      (hint.action === 'nextTab') === isRightToLeft(root()) ? 'previousTab' : 'nextTab'
    const label = (): string | undefined =>
      /keyboard|gamepad/.test(mode()) ? hud.input.promptsFor(action(), owner())[0]?.label : undefined
    return (
      <Part
        name="hint"
        accessible={{ hidden: true }}
        style={[
          theme.text('caption'),
          {
            minWidth: scaled(theme, 26),
            paddingInline: scaled(theme, 3),
            alignItems: 'center',
            borderWidth: 1,
            borderRadius: 4,
            borderColor: theme.color.border,
          },
          // Its place is kept, so that the tabs do not move under a mouse that has just woken.
          !label() && { visibility: 'hidden' },
          mode() === 'touch' && overflows() && { display: 'none' },
        ]}
      >
        {label()}
      </Part>
    )
  }

  /** Shows that there are more tabs, and scrolls to them for a pointer. */
  function More(more: { by: 1 | -1 }): JSX.Element {
    const axis = (): ScrollAxis => bar()!.x
    return (
      <Show when={overflows()}>
        <StepArrow
          Part={Part}
          by={more.by}
          enabled={hasRoom(axis(), more.by)}
          step={(by) => axis().scrollBy(by * axis().viewport * PAGE)}
        />
      </Show>
    )
  }

  const page = (): JSX.Element => {
    const content = props.children
    if (typeof content !== 'function') return content as JSX.Element
    // A transition runs memos and holds effects back, so only a page made in a memo can load behind the old one.
    return createMemo(() => {
      if (!content.length) return (content as Accessor<JSX.Element>)()
      const current = value()
      return current === undefined && !options().length ? undefined : untrack(() => content(current))
    }) as unknown as JSX.Element
  }

  return (
    <Root ref={setRoot} onAction={turn} style={[theme.text('body'), { gap: theme.space.md, flexShrink: 1 }]}>
      <Part
        name="bar"
        ref={numbers.ref}
        accessible={{ role: 'tablist' }}
        style={{
          flexDirection: 'row',
          alignItems: 'center',
          gap: theme.space.xs,
          borderBottomWidth: 1,
          borderColor: theme.color.divider,
        }}
      >
        <Hint action="previousTab" />
        <More by={-1} />
        <ScrollView
          axis="horizontal"
          scrollbar="none"
          handle={setBar}
          onLayout={showTab}
          style={{ flexGrow: 1, margin: -RING }}
          parts={{ content: { padding: RING } }}
        >
          <Keyed each={options()} by={BY_VALUE}>
            {(tab) => {
              const selected = (): boolean => tab().value === value()
              return (
                <Part
                  name="tab"
                  ref={(node) => {
                    const key = tab().value
                    tabs.set(key, node)
                    onCleanup(() => tabs.get(key) === node && tabs.delete(key))
                  }}
                  onLayout={() => selected() && showTab()}
                  disabled={tab().disabled}
                  accessible={{ role: 'tab', selected: selected() }}
                  onPress={({ player }) => selected() || change(tab().value, root(), player)}
                  style={[
                    rowStyle(theme),
                    theme.text('label'),
                    {
                      ...FITTED,
                      flexGrow: 1,
                      // A tab that was wider than the bar could never be read whole.
                      maxWidth: widestTab(),
                      justifyContent: 'center',
                      color: selected() ? theme.color.accent : theme.color.muted,
                    },
                  ]}
                >
                  <Text style={{ flexShrink: 1, textAlign: 'center' }}>{labelOf(tab(), numbers)}</Text>
                  <Show when={selected()}>
                    <Part
                      name="indicator"
                      style={{
                        position: 'absolute',
                        left: 0,
                        right: 0,
                        bottom: 0,
                        height: scaled(theme, 3),
                        backgroundColor: theme.color.accent,
                      }}
                    />
                  </Show>
                </Part>
              )
            }}
          </Keyed>
        </ScrollView>
        <More by={1} />
        <Hint action="nextTab" />
      </Part>
      <Part
        name="panel"
        ref={panel}
        accessible={{ role: 'tabpanel' }}
        style={{ flexGrow: 1, flexShrink: 1, gap: theme.space.xs / 2 }}
      >
        {createMemo(page) as unknown as JSX.Element}
      </Part>
    </Root>
  )
}
