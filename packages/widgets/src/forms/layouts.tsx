import { Container, type Hud, type PlainStyle, useHud } from '@solid-hud/core'
import {
  type Accessor,
  ErrorBoundary,
  For,
  type JSX,
  Show,
  createMemo,
  untrack,
} from '@solid-hud/core/reactive'
import { messageOf } from '@solid-hud/nav/common'
import { NARROW } from '../authoring/narrow'
import { Tabs } from '../controls/tabs'
import { ScrollView } from '../scroll/scroll-view'
import { Grid } from '../structure/grid'
import { Section } from '../structure/section'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import type { ThemeTokens } from '../theme/types'
import { isLayout } from './check-node'
import { holds } from './conditions'
import { useForm } from './context'
import { Control } from './controls'
import type { Entry, Field } from './outline'

type EntryProps = { entry: Entry }

const isTab = ({ parent }: Entry): boolean => parent?.node.type === 'tabs'

/** The size of a field or a layout in an `hstack`. On a phone each has a line to itself. */
const shareOfRow = ({ screen }: Hud, theme: ThemeTokens): PlainStyle =>
  screen.width < scaled(theme, NARROW) ? { width: '100%' } : { flex: 1 }

function Note(props: { name: 'description' | 'error'; text: string | undefined }): JSX.Element {
  const theme = useTheme()
  const { Part } = useForm()
  const isError = props.name === 'error'
  return (
    <Show when={props.text}>
      <Part
        name={props.name}
        accessible={isError ? { role: 'alert' } : undefined}
        style={[
          theme.text('caption'),
          { paddingInline: theme.space.md + 1, paddingBottom: theme.space.xs },
          isError ? { color: theme.color.danger } : { disabled: { opacity: 0.45 } },
        ]}
      >
        {props.text}
      </Part>
    </Show>
  )
}

/** A tab that is itself a registered type has its whole page, and scrolls for itself. */
function fillsPage(entry: Entry): boolean {
  return entry.node.type === 'tabs' || (isTab(entry) && Object.hasOwn(useForm().types(), entry.node.type))
}

function FieldView(props: EntryProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const form = useForm()
  const { key } = props.entry
  const field = (): Field | undefined => ('id' in props.entry ? (props.entry as Field) : undefined)
  const value = createMemo(() => field() && form.values.of(field()!))
  const error = createMemo(() => field() && form.errors.shown().get(field()!.id))
  const fills = createMemo(() => fillsPage(props.entry))
  function failed(cause: unknown): JSX.Element {
    const message = `solid-hud: The form's field at ${untrack(() => props.entry.path)} failed. ${messageOf(cause)}`
    hud.report(new Error(message, { cause }))
    return <Note name="error" text={message} />
  }
  return (
    <form.Part
      name="field"
      ref={(node) => form.places.mount(key, node)}
      disabled={!holds(props.entry.node.enabled, form.values.read)}
      onFocusIn={({ player, target }) => form.places.enter(key, player, target)}
      style={[
        fills() && { flexGrow: 1, flexShrink: 1 },
        props.entry.parent?.node.type === 'hstack' && (field() ? shareOfRow(hud, theme) : { flexShrink: 1 }),
      ]}
    >
      <ErrorBoundary fallback={failed}>
        <Control
          node={props.entry.node}
          id={props.entry.node.id}
          label={fills() ? undefined : props.entry.node.label}
          value={value()}
          error={error()}
          onChange={(next) => field() && form.edit(field()!.id, next)}
        />
      </ErrorBoundary>
      <Note name="error" text={error()} />
      <Note name="description" text={props.entry.node.description} />
      <Show when={error()}>
        <Container
          style={{
            position: 'absolute',
            insetBlock: theme.space.xs,
            insetInlineStart: 0,
            width: scaled(theme, 3),
            backgroundColor: theme.color.danger,
          }}
        />
      </Show>
    </form.Part>
  )
}

function TabsView(props: EntryProps): JSX.Element {
  const { values } = useForm()
  const tab = (key: string | undefined): Entry[] => props.entry.children.filter((each) => each.key === key)
  const options = createMemo(() =>
    props.entry.children
      .filter(({ node }) => holds(node.visible, values.read))
      .map(({ key, node }, index) => ({
        value: key,
        label: node.label ?? node.id ?? String(index + 1),
        disabled: !holds(node.enabled, values.read),
      })),
  )
  return (
    <Tabs
      options={options()}
      value={values.tabOf(props.entry)?.key}
      onChange={(key) => values.openTab(tab(key)[0]!)}
      style={{ flexGrow: 1 }}
    >
      {(key) => <Page entries={tab(key)} />}
    </Tabs>
  )
}

function LayoutView(props: EntryProps): JSX.Element {
  const theme = useTheme()
  const { values } = useForm()
  const { type } = props.entry.node
  const title = (): string | undefined => (isTab(props.entry) ? undefined : props.entry.node.label)
  const hud = useHud()
  /** On a phone, fields go one beneath another. */
  const isNarrow = (): boolean => hud.screen.width < scaled(theme, NARROW)
  const Children = (): JSX.Element => <Nodes entries={props.entry.children} />
  function Body(): JSX.Element {
    const body =
      type === 'tabs' ? (
        <TabsView entry={props.entry} />
      ) : type === 'grid' ? (
        <Grid columns={isNarrow() ? 1 : (props.entry.node.props?.columns as number | undefined)} gap="xs">
          <Children />
        </Grid>
      ) : (
        <Container
          style={
            type === 'hstack'
              ? {
                  flexDirection: 'row',
                  flexWrap: isNarrow() ? 'wrap' : 'nowrap',
                  alignItems: 'flex-start',
                  gap: theme.space.sm,
                }
              : { gap: theme.space.xs / 2 }
          }
        >
          <Children />
        </Container>
      )
    return [<Note name="description" text={props.entry.node.description} />, body]
  }
  return (
    <Container
      disabled={!holds(props.entry.node.enabled, values.read)}
      style={[
        type === 'tabs' && { flexGrow: 1, flexShrink: 1 },
        props.entry.parent?.node.type === 'hstack' && shareOfRow(hud, theme),
      ]}
    >
      <Show when={title()} fallback={<Body />}>
        <Section title={title()!} style={{ marginBottom: theme.space.sm }}>
          <Body />
        </Section>
      </Show>
    </Container>
  )
}

/** Each view lives as long as its key does, so a new schema changes only what differs. */
function Nodes(props: { entries: readonly Entry[] }): JSX.Element {
  const { values } = useForm()
  const byKey = createMemo(() => new Map(props.entries.map((entry) => [entry.key, entry])))
  const shown = createMemo(() =>
    props.entries.filter(({ node }) => holds(node.visible, values.read)).map(({ key }) => key),
  )
  return (
    <For each={shown()}>
      {(key) => {
        // One that has just been removed keeps its last entry until it is disposed.
        const entry: Accessor<Entry> = createMemo((last?: Entry) => byKey().get(key) ?? last!)
        return isLayout(entry().node.type) ? <LayoutView entry={entry()} /> : <FieldView entry={entry()} />
      }}
    </For>
  )
}

/** Nodes that scroll, unless one of them does that for itself. */
export function Page(props: { entries: readonly Entry[] }): JSX.Element {
  const theme = useTheme()
  const Content = (): JSX.Element => <Nodes entries={props.entries} />
  return (
    <Show when={!props.entries.some(fillsPage)} fallback={<Content />}>
      <ScrollView style={{ flexGrow: 1 }} parts={{ content: { gap: theme.space.xs / 2 } }}>
        <Content />
      </ScrollView>
    </Show>
  )
}
