import { Container, type HudNode, type StyleProp, editText, useFrame, useHud } from '@solid-hud/core'
import {
  type JSX,
  batch,
  createSignal,
  createTrigger,
  onCleanup,
  untrack,
  useContext,
  watch,
} from '@solid-hud/core/reactive'
import type { EditKey, EditSession } from '@solid-hud/nav'
import { giveHandle } from '../authoring/handle'
import { keepAliveWhile } from '../authoring/keep-alive'
import { mergeNodeProps } from '../authoring/merge-props'
import { NaturalWidth } from '../authoring/natural-width'
import { createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { Modal } from '../overlays/modal'
import { useTheme } from '../theme/context'
import { useTextRoom } from '../theme/text-room'
import { createCaretKeys } from './caret-keys'
import { Editor, MAX_FIELD_LENGTH } from './editor'
import { EditorView, type ViewHandle } from './editor-view'
import type { FieldProps, TextHandle } from './field-types'
import { KeyboardContext } from './keyboard-provider'
import { OnScreenKeyboard } from './on-screen-keyboard'
import { pointerSelection } from './pointer-selection'
import type { TextToken } from './tokens'

/** What sets one kind of field apart. */
export interface FieldKind {
  name: string
  /** How many lines high it is, if it takes more than one. */
  readonly rows?: number | undefined
  readonly password?: boolean | undefined
  /** The game's content, if that differs from the editor's. Reactive. */
  correctionFor(editor: Editor): readonly TextToken[] | undefined
  onChange(tokens: readonly TextToken[], value: string): void
}

/** The widget behind every text field. Keys and pointers type through the native field, and pads through a keyboard. */
export function createField(props: FieldProps, kind: FieldKind): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const keyboard = useContext(KeyboardContext)
  const multiline = untrack(() => kind.rows) !== undefined
  const [mode, setMode] = createSignal<'native' | 'screen' | 'platform'>()
  const [player, setPlayer] = createSignal(0)
  const servedPlayer = useServedPlayer()
  keepAliveWhile(() => !!mode())
  let root!: HudNode
  let view!: ViewHandle
  let session: EditSession | undefined
  const refuse = (): void => hud.feedback('refuse', root, player())

  const edits = createTrigger()
  const editor: Editor = new Editor([], {
    multiline,
    get readOnly() {
      return props.readOnly
    },
    get maxLength() {
      return props.maxLength
    },
    get filter() {
      return props.filter
    },
    onChange(tokens, value) {
      kind.onChange(tokens, value)
      // A game that refuses a change writes no signal.
      edits.notify()
    },
    onRefuse: refuse,
  })
  function correction(): readonly TextToken[] | undefined {
    edits.track()
    return kind.correctionFor(editor)
  }
  watch(correction, (tokens) => tokens && editor.overwrite(tokens))
  watch(editor.draft, (draft) => session?.write(draft))
  const moveCaret = createCaretKeys(editor, {
    carets: () => view.carets(),
    pageHeight: () => view.pageHeight(),
    isPassword: () => !!kind.password,
  })
  const title = (): string | undefined => props.accessible?.label ?? props.placeholder

  /** The mode goes first, so that closing the native field does not call `stop`. */
  function leaveMode(): void {
    setMode(undefined)
    session?.close()
    session = undefined
  }

  function stop(): void {
    if (!untrack(mode)) return
    leaveMode()
    editor.finish()
    props.onEditEnd?.(editor.now.value)
  }

  function stopIfUnusable(): void {
    if (!root.focusable) stop()
  }

  function submit(): void {
    const { value } = editor.now
    // The handler may start editing again, as a chat box does.
    batch(stop)
    props.onSubmit?.(value)
  }

  function onKey(event: EditKey): boolean {
    const { key } = event
    if (props.onKey?.(key)) return true
    if (key === 'Enter' && (!multiline || event.word)) submit()
    else if (key === 'Escape' || key === 'Tab') stop()
    else if (key === 'Undo' || key === 'Redo') editor.travel(key === 'Undo' ? -1 : 1)
    else return moveCaret(event)
    if (key === 'Tab') hud.focus.tab(event.shift ? -1 : 1, player())
    return true
  }

  function begin(next: NonNullable<ReturnType<typeof mode>>): void {
    const was = untrack(mode)
    setMode(next)
    if (!was) props.onEditStart?.()
  }

  function openNative(): void {
    if (session) return
    session = editText({
      node: root,
      state: editor.now,
      multiline,
      password: kind.password,
      readOnly: props.readOnly,
      inputMode: props.inputMode,
      pasteLimit: MAX_FIELD_LENGTH,
      onChange: (state) => batch(() => editor.adopt(state)),
      onKey,
      onRefuse: refuse,
      onEnd: () => {
        if (untrack(mode) === 'native') stop()
      },
    })
    begin('native')
  }

  async function openKeyboard(): Promise<void> {
    if (props.readOnly) return refuse()
    const { maxLength, inputMode } = props
    try {
      const request = {
        value: editor.now.value,
        title: title(),
        multiline,
        password: !!kind.password,
        maxLength,
        inputMode,
        player: player(),
      }
      const answer = keyboard?.open?.(request)
      if (!answer) return begin('screen')
      begin('platform')
      const value = await answer
      if (untrack(mode) !== 'platform') return
      if (value === undefined) return stop()
      editor.adopt({ value, anchor: value.length, caret: value.length })
      submit()
    } catch (error) {
      hud.report(error)
      if (root.visible) begin('screen')
    }
  }

  function edit(who: number, byPad: boolean): void {
    if (untrack(mode)) return
    setPlayer(who)
    if (byPad) void openKeyboard()
    else openNative()
  }

  const handle: TextHandle = {
    get tokens() {
      return editor.draft().tokens
    },
    get selection() {
      const { anchor, caret } = editor.draft()
      return { start: Math.min(anchor, caret), end: Math.max(anchor, caret) }
    },
    get isEditing() {
      return !!mode()
    },
    edit: (who = servedPlayer()) =>
      untrack(() => {
        root.focus(who)
        edit(who, hud.input.lastDevice(who).mode === 'gamepad')
      }),
    stop,
    select: (start, end) => editor.select(start, end),
    replace: (start, end, content) => editor.replace(start, end, content),
    undo: () => editor.travel(-1),
    redo: () => editor.travel(1),
  }
  const { Root, Part } = createParts(kind.name, props, handle)
  onCleanup(stop)

  const room = useTextRoom()
  const box = (): StyleProp => [
    theme.text('body'),
    theme.surface('field'),
    {
      paddingInline: theme.space.md,
      justifyContent: 'center',
      cursor: 'text',
      minWidth: theme.size.medium * 2,
      disabled: { opacity: 0.45 },
    },
    multiline
      ? {
          paddingBlock: theme.space.sm,
          height: kind.rows! * theme.font.medium * room.growth() * 1.35 + theme.space.sm * 2,
        }
      : { height: room.height(theme.size.medium) },
  ]
  const Body = (body: { active: boolean; own?: boolean }): JSX.Element => (
    <EditorView
      editor={editor}
      Part={Part}
      active={body.active}
      multiline={multiline}
      password={kind.password}
      placeholder={props.placeholder}
      handle={
        body.own
          ? (given) => {
              view = given
            }
          : undefined
      }
      onCaret={(caret) => session?.place(caret)}
    />
  )
  const isNumeric = (): boolean => /numeric|decimal|tel/.test(props.inputMode ?? '')

  const element = (
    <Root
      {...mergeNodeProps(
        pointerSelection(
          editor,
          () => view,
          () => !!kind.password,
          (who) => {
            setPlayer(who)
            openNative()
          },
        ),
        {
          ref: (node) => {
            root = node
          },
          onPress: (event) => {
            if (!event.pointer || event.source === 'gamepad') edit(event.player, event.source === 'gamepad')
          },
          onFocus(event) {
            if (!event.byTab || event.target.disabled) return
            if (!multiline) editor.select(0, editor.now.value.length)
            edit(event.player, false)
          },
          onBlur: () => {
            if (untrack(mode) === 'native') stop()
          },
          onAction({ action, phase }) {
            if (!mode()) return false
            // Only a pad can act while the keyboard types. Its confirm brings up keys of its own.
            if (phase === 'press' && action === 'affirm' && mode() === 'native') {
              leaveMode()
              void openKeyboard()
            } else if (phase === 'press' && (action === 'cancel' || action === 'dismissMenu')) stop()
            else return mode() === 'platform'
            return true
          },
        },
      )}
      accessible={{
        role: 'textbox',
        label: title(),
        get value() {
          return kind.password ? undefined : editor.draft().value
        },
      }}
      style={[box(), !!mode() && { borderColor: theme.color.accent }]}
    >
      <Body own active={mode() === 'native'} />
      <Modal open={mode() === 'screen'} onClose={stop} title={title()} player={player()}>
        <Container style={box()}>
          <Body active />
        </Container>
        <OnScreenKeyboard
          layout={isNumeric() ? 'numeric' : keyboard?.layout}
          labels={keyboard?.labels}
          multiline={multiline}
          player={player()}
          style={{ alignSelf: 'center' }}
          onInput={(text) => editor.type(text)}
          onBackspace={() => editor.erase()}
          onMoveCaret={(step) =>
            editor.select(editor.boundaries.step(editor.now.value, editor.now.caret, step))
          }
          onDone={submit}
        />
      </Modal>
      <NaturalWidth width={theme.size.medium * 4.5} />
    </Root>
  )
  // The pointer can hold focus elsewhere, so a field that is disabled or hidden is not always blurred.
  watch(mode, (now) => {
    if (now) useFrame(stopIfUnusable, { afterLayout: true })
  })
  giveHandle(props, handle)
  return element
}
