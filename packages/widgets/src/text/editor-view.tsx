import {
  type Carets,
  Container,
  type HudNode,
  type Point,
  Text,
  textGeometry,
  useFrame,
  useHud,
} from '@solid-hud/core'
import { Index, type JSX, Show, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import type { Rect } from '@solid-hud/nav'
import type { Parts } from '../authoring/parts'
import { revealSpan } from '../scroll/axis'
import { type ScrollHandle, ScrollView } from '../scroll/scroll-view'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import type { Editor } from './editor'
import { createLineBox } from './line-box'
import { Spans } from './rich-text'
import { isObject } from './tokens'

/** The parts of a text field. */
export type FieldPart = 'placeholder' | 'selection' | 'caret' | 'composition'

/** What a field needs to know of its laid-out text. */
export interface ViewHandle {
  carets(): Carets
  pageHeight(): number
  /** The text's own pixels for a point on the screen. */
  toText(point: Point): Point
}

interface EditorViewProps extends Pick<Parts<FieldPart>, 'Part'> {
  editor: Editor
  /** Whether to show the caret and the selection. */
  active: boolean
  multiline: boolean
  password: boolean | undefined
  placeholder: string | undefined
  handle?: (handle: ViewHandle) => void
  /** The caret is here now, in screen CSS pixels. */
  onCaret?: (caret: Rect) => void
}

const BLINK_MS = 530
const CARET_WIDTH = 2
/** Joins the bullet before it, so that a hidden grapheme keeps its length and shows as one. */
const FILLER = '\u200c'

/** Shows an editor's text, caret, selection and composition, and keeps the caret in view. */
export function EditorView(props: EditorViewProps): JSX.Element {
  const { screen } = useHud()
  const theme = useTheme()
  const { editor, Part } = props
  let text!: HudNode
  let scroll!: ScrollHandle
  let stale = true
  const value = createMemo(() => editor.draft().value)
  const tokens = createMemo(() => editor.draft().tokens)
  const isRich = createMemo(
    () => !props.password && tokens().some((token) => token.style || token.onPress || isObject(token)),
  )
  const shown = (): string =>
    props.password
      ? editor.boundaries
          .split(value())
          .map((grapheme) => '•'.padEnd(grapheme.length, FILLER))
          .join('')
      : value()
  let carets!: Carets
  props.handle?.({
    carets: () => carets,
    pageHeight: () => scroll.y.viewport,
    toText: (point) => text.toLocal(point),
  })

  const [view, setView] = createSignal<ScrollHandle>()
  const line = createLineBox(
    () => props.active && !props.multiline,
    () => view()?.x.viewport ?? 0,
  )

  const boxOf = ({ x, y, width, height }: Rect) =>
    ({ position: 'absolute', left: x, top: y, width, height }) as const

  function Marks(): JSX.Element {
    const [marks, setMarks] = createSignal<{ caret: Rect; selection: Rect[]; composition: Rect[] }>()
    let caretNode: HudNode | undefined
    let sinceMove = 0
    let moved = false
    watch(editor.draft, () => {
      stale = true
    })
    useFrame(
      (deltaMs) => {
        sinceMove += deltaMs
        const before = marks()?.caret
        // The scroll that followed the last move has been placed by now.
        if (moved && before)
          props.onCaret?.({ ...text.toScreen(before), width: 0, height: before.height * screen.scale })
        moved = stale
        if (stale) {
          const { anchor, caret: offset, upstream, composing } = editor.now
          const caret = carets.caretAt(offset, upstream)
          setMarks({
            caret,
            selection: carets.rangeRects(anchor, offset),
            composition: composing ? carets.rangeRects(...composing) : [],
          })
          if (props.multiline) revealSpan(scroll.y, caret.y, caret.height, 0)
          else revealSpan(scroll.x, caret.x, scaled(theme, CARET_WIDTH), theme.space.md)
          sinceMove = 0
          stale = false
        }
        caretNode?.set('opacity', screen.reducedMotion || sinceMove % (BLINK_MS * 2) < BLINK_MS ? 1 : 0)
      },
      { afterLayout: true },
    )
    return (
      <Show when={marks()}>
        {(now) => (
          <>
            <Index each={now().selection}>
              {(rect) => (
                <Part
                  name="selection"
                  style={[
                    boxOf(rect()),
                    { zIndex: -1, backgroundColor: withAlpha(theme.color.accent, 0.35) },
                  ]}
                />
              )}
            </Index>
            <Index each={now().composition}>
              {(rect) => <Part name="composition" style={[boxOf(rect()), { borderBottomWidth: 2 }]} />}
            </Index>
            <Part
              name="caret"
              ref={caretNode}
              style={{
                position: 'absolute',
                left: 0,
                top: 0,
                translateX: now().caret.x,
                translateY: now().caret.y,
                width: scaled(theme, CARET_WIDTH),
                height: now().caret.height,
                backgroundColor: theme.color.accent,
              }}
            />
          </>
        )}
      </Show>
    )
  }

  return (
    <ScrollView
      axis={props.multiline ? 'vertical' : 'horizontal'}
      scrollbar={props.multiline ? 'gutter' : 'none'}
      focusable={false}
      contentWidth={line.contentWidth()}
      followStick={props.active}
      handle={(handle) => {
        scroll = handle
        setView(handle)
      }}
      style={{
        flexGrow: props.multiline ? 1 : 0,
        flexBasis: props.multiline ? 0 : 'auto',
        direction: props.multiline ? undefined : 'ltr',
      }}
    >
      <Container
        style={[{ flexGrow: 1, flexDirection: props.multiline ? 'column' : 'row' }, line.boxStyle()]}
      >
        <Container
          onLayout={props.multiline ? undefined : line.measure}
          style={[
            {
              flexGrow: 1,
              paddingRight: scaled(theme, CARET_WIDTH),
              whiteSpace: props.multiline ? 'normal' : 'nowrap',
              textTransform: 'none',
            },
            line.lineStyle(),
          ]}
        >
          <Show when={!value()}>
            <Part
              name="placeholder"
              accessible={{ hidden: true }}
              style={{ position: 'absolute', insetInline: 0, color: theme.color.muted }}
            >
              {props.placeholder}
            </Part>
          </Show>
          <Text
            ref={(node) => {
              text = node
              carets = textGeometry(node)
            }}
            accessible={{ hidden: true }}
            onLayout={() => {
              stale = true
            }}
          >
            <Show when={isRich()} fallback={shown()}>
              <Spans tokens={tokens()} pressable={false} />
            </Show>
          </Text>
          <Show when={props.active}>
            <Marks />
          </Show>
        </Container>
      </Container>
    </ScrollView>
  )
}
