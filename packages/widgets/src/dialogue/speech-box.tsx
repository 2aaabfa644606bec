import { AnimatedText, Container, type HudNode, Image, Shape, Text, useHud } from '@solid-hud/core'
import { type JSX, Show } from '@solid-hud/core/reactive'
import { NARROW } from '../authoring/narrow'
import type { Parts } from '../authoring/parts'
import { DIALOGUE_WORDS } from '../locale/catalogue'
import { useWords } from '../locale/words'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import type { Reading } from './reading'
import { SpeechWords } from './speech'
import type { DialogueLine, DialoguePart, DialogueProps } from './types'

interface SpeechBoxProps extends Pick<DialogueProps, 'rows' | 'effect'> {
  line: DialogueLine
  reading: Reading
  Part: Parts<DialoguePart>['Part']
  ref: (node: HudNode) => void
  /** Left out while the player must choose. */
  onPress: (() => void) | undefined
}

const DEFAULT_ROWS = 3
/** The most of the screen's height that a page takes, so that large text leaves room for the choices. */
const TALLEST_PAGE = 0.3

/** The panel of a `Dialogue`: the portrait, the speaker and one page. */
export function SpeechBox(props: SpeechBoxProps): JSX.Element {
  const { screen } = useHud()
  const theme = useTheme()
  const say = useWords(DIALOGUE_WORDS)
  const { Part, reading } = props
  const portraitSize = (): number => scaled(theme, screen.width < scaled(theme, NARROW) ? 56 : 96)
  const markSize = (): number => 2 * Math.round(scaled(theme, 6))
  /** The room around a page for glyphs that move, and for their shadows. */
  const bleed = (): number => theme.space.sm
  const blankRows = (): string => `${'\n'.repeat(Math.max(1, props.rows ?? DEFAULT_ROWS) - 1)} `
  return (
    <Part
      name="box"
      ref={props.ref}
      autoFocus
      onPress={props.onPress}
      accessible={{ role: 'button', label: say('next'), hidden: !props.onPress }}
      style={[theme.surface('panel'), { flexDirection: 'row', gap: theme.space.lg, padding: theme.space.lg }]}
    >
      <Show when={props.line.portrait}>
        <Part name="portrait" style={{ width: portraitSize(), height: portraitSize() }}>
          <Image src={props.line.portrait} style={{ width: '100%', height: '100%', objectFit: 'contain' }} />
        </Part>
      </Show>
      <Container style={{ flex: 1, gap: theme.space.xs }}>
        <Show when={props.line.speaker}>
          <Part
            name="speaker"
            style={[theme.text('label'), { color: props.line.color ?? theme.color.accent }]}
          >
            {props.line.speaker}
          </Part>
        </Show>
        <Part
          name="page"
          onLayout={({ height }) => reading.setHeight(height)}
          style={{ maxHeight: screen.height * TALLEST_PAGE, marginInlineEnd: markSize() }}
        >
          {/* Blank rows give the page its height, in whatever font and size it inherits. */}
          <Text style={{ visibility: 'hidden' }}>{blankRows()}</Text>
          <Container
            style={{
              position: 'absolute',
              inset: -bleed(),
              padding: bleed(),
              overflow: 'scroll',
              scrollY: reading.page().top,
            }}
          >
            <AnimatedText
              ref={reading.setText}
              effect={props.effect}
              revealFrom={reading.page().start}
              reveal={reading.shown()}
              style={{ flexShrink: 0 }}
            >
              <SpeechWords speech={props.line} />
            </AnimatedText>
          </Container>
        </Part>
        <Show when={props.onPress && reading.stage() !== 'typing'}>
          <Part name="more" style={{ position: 'absolute', insetInlineEnd: 0, bottom: 0 }}>
            <Shape
              type="triangle"
              points={[
                [0, 0],
                [markSize(), 0],
                [markSize() / 2, markSize() * 0.7],
              ]}
              fill={theme.color.accent}
              style={{ width: markSize(), height: markSize() }}
            />
          </Part>
        </Show>
      </Container>
    </Part>
  )
}
