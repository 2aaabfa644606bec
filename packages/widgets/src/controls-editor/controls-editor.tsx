import { Container, type HudNode, Text, useHud } from '@solid-hud/core'
import { For, type JSX, Show, createMemo, createSignal } from '@solid-hud/core/reactive'
import { NARROW } from '../authoring/narrow'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { Button } from '../controls/button'
import { Keyed } from '../identity/keyed'
import type { Identity } from '../identity/match-items'
import { useActionNames } from '../locale/action-names'
import { useConfirm } from '../overlays/confirm'
import { HintBar } from '../prompts/hint-bar'
import { ScrollView } from '../scroll/scroll-view'
import { GUTTER } from '../scroll/scrollbar'
import { Section } from '../structure/section'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { BindingCell } from './binding-cell'
import { exportBindings, importBindings } from './bindings-file'
import { type ControlsFiles, browserFiles } from './browser-files'
import { useCapture } from './capture-dialog'
import { useChanges } from './changes'
import { type ControlsGroup, actionsOf, allGroups, labelOf } from './groups'
import { CONTROLS_WORDS, type ControlsLabels } from '../locale/catalogue'
import { useLabels } from '../locale/words'
import { FITTED, GIVES_WAY } from '../theme/text-room'
import type { DeviceKind, Slot } from './rebinding'

/** The props of `ControlsEditor`. */
export interface ControlsEditorProps extends WidgetProps<'header' | 'row' | 'label' | 'cell' | 'footer'> {
  /** What to list, as in `[{ set: 'basic', actions: { jump: 'Dash' } }]`. The actions of every set by default. */
  groups?: readonly ControlsGroup[] | undefined
  /** Its columns; `['keyboard', 'mouse', 'gamepad']` by default. */
  devices?: readonly DeviceKind[] | undefined
  /** Whose bindings to edit. The player whose scope it is in by default, or else 0. */
  player?: number | undefined
  /** More actions that must stay bound, such as `ship.pause`. */
  essential?: readonly string[] | undefined
  /** The milliseconds for which a capture waits; 5000 by default. */
  timeout?: number | undefined
  /** In place of the browser's download and file picker. `false` offers neither. */
  files?: ControlsFiles | false | undefined
  /** Its own words, for translation. */
  labels?: Partial<ControlsLabels> | undefined
}

const DEVICES: readonly DeviceKind[] = ['keyboard', 'mouse', 'gamepad']

/** A group is known by what it lists, whatever its heading. */
const BY_ACTIONS: Identity<ControlsGroup> = {
  clues: [({ set, actions = {} }) => [set, ...Object.keys(actions)].join(), ({ set }) => set],
}

/** Lets the player rebind keys and buttons, with a row for each action. It changes `hud.input` at once. */
export function ControlsEditor(props: ControlsEditorProps): JSX.Element {
  const hud = useHud()
  const { input } = hud
  const theme = useTheme()
  const { Root, Part } = createParts('ControlsEditor', props)
  const player = useServedPlayer(props)
  const [home, setHome] = createSignal<HudNode>()
  const labels = useLabels(CONTROLS_WORDS, props)
  const inWords = useActionNames()
  const groups = createMemo(() => props.groups ?? allGroups(input, inWords))
  const devices = createMemo(() => props.devices ?? DEVICES)
  const nameOf = (slot: Slot): string => labelOf(groups(), slot) ?? inWords(slot.action)
  const capture = useCapture(labels, () => props.timeout, home)
  const { propose, tell } = useChanges({ player, essential: () => props.essential, labels, nameOf, home })
  const confirm = useConfirm()
  const editor = { Part, player, labels, nameOf, capture, propose }
  const files = (): ControlsFiles => props.files || browserFiles
  const guarded = (run: () => Promise<unknown>) => (): void => {
    run().catch((error: unknown) => hud.report(error))
  }

  const resetAll = guarded(async () => {
    const isSure = await confirm({
      danger: true,
      player: player(),
      get title() {
        return labels().resetAll
      },
      get message() {
        return labels().resetAllQuestion
      },
      get confirmLabel() {
        return labels().reset
      },
      get cancelLabel() {
        return labels().cancel
      },
    })
    if (isSure) input.bindingsOf(player()).reset()
  })
  const save = guarded(async () => files().save(exportBindings(input, player()), 'controls.json'))
  const open = guarded(async () => {
    const file = await files().open()
    if (file === undefined) return
    const { ok, problems } = importBindings(input, file, { player: player(), essential: props.essential })
    if (ok) tell('import', () => [labels().imported])
    else tell('importProblems', () => problems)
  })

  /** On a phone, an action's name has a line to itself, above its bindings. */
  const isNarrow = (): boolean => hud.screen.width < scaled(theme, NARROW)
  const line = createMemo(
    () =>
      ({
        flexDirection: 'row',
        alignItems: 'center',
        flexWrap: isNarrow() ? 'wrap' : 'nowrap',
        gap: theme.space.xs,
        paddingInlineStart: theme.space.md,
      }) as const,
  )
  const Rows = (rows: { group: ControlsGroup }): JSX.Element => (
    <For each={actionsOf(input, player(), rows.group)}>
      {(action) => (
        <Part
          name="row"
          accessible={{ role: 'row' }}
          style={[line(), { borderBottomWidth: 1, borderColor: theme.color.divider, paddingBottom: 2 }]}
        >
          <Part
            name="label"
            accessible={{ role: 'rowheader' }}
            style={[GIVES_WAY, isNarrow() ? { width: '100%' } : { flex: 1.2 }]}
          >
            {nameOf({ set: rows.group.set, action })}
          </Part>
          <For each={devices()}>
            {(device) => (
              <BindingCell editor={editor} slot={{ set: rows.group.set, action }} device={device} />
            )}
          </For>
        </Part>
      )}
    </For>
  )

  return (
    <Root ref={setHome} style={[theme.text('body'), { gap: theme.space.sm, flexGrow: 1, flexShrink: 1 }]}>
      <Part
        name="header"
        style={[
          line(),
          theme.text('label'),
          { color: theme.color.muted, fontSize: theme.font.small, paddingInlineEnd: scaled(theme, GUTTER) },
        ]}
      >
        <Container style={{ flex: 1.2, display: isNarrow() ? 'none' : 'flex' }} />
        <For each={devices()}>
          {(device) => <Text style={[FITTED, { flex: 1, textAlign: 'center' }]}>{labels()[device]}</Text>}
        </For>
      </Part>
      <ScrollView
        scrollbar="overlay"
        accessible={{ role: 'grid' }}
        style={{ flexGrow: 1 }}
        parts={{ content: { gap: theme.space.sm, paddingInlineEnd: scaled(theme, GUTTER) } }}
      >
        <Keyed each={groups()} by={BY_ACTIONS}>
          {(group) => (
            <Show
              when={group().label}
              fallback={
                <Container style={{ gap: 2 }}>
                  <Rows group={group()} />
                </Container>
              }
            >
              <Section title={group().label!} parts={{ header: { paddingInlineEnd: 0 } }}>
                <Rows group={group()} />
              </Section>
            </Show>
          )}
        </Keyed>
      </ScrollView>
      <Part
        name="footer"
        style={{
          flexDirection: 'row',
          flexWrap: 'wrap',
          justifyContent: 'flex-end',
          alignItems: 'center',
          gap: theme.space.sm,
        }}
      >
        <HintBar
          player={player()}
          style={{ flexGrow: 1, paddingInlineStart: theme.space.md }}
          hints={[
            { action: 'hotkey1', label: labels().unbind },
            { action: 'hotkey2', label: labels().reset },
            { action: 'openContextMenu', label: labels().more },
          ]}
        />
        <Show when={props.files !== false}>
          <Button size="small" onPress={open}>
            {labels().import}
          </Button>
          <Button size="small" onPress={save}>
            {labels().export}
          </Button>
        </Show>
        <Button size="small" onPress={resetAll}>
          {labels().resetAll}
        </Button>
      </Part>
    </Root>
  )
}
