import { type HudNode, Text, useFrame, useHud } from '@solid-hud/core'
import { type JSX, Show, createMemo, createSignal } from '@solid-hud/core/reactive'
import { outlined } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { SpeechWords } from '../dialogue/speech'
import { DIALOGUE_WORDS } from '../locale/catalogue'
import { useWords } from '../locale/words'
import { Layer } from '../overlays/layer'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { useTextRoom } from '../theme/text-room'
import type { SubtitleLine, SubtitleQueue } from './create-subtitles'

/** The props of `Subtitles`. */
export interface SubtitlesProps extends WidgetProps<'line'> {
  /** What `createSubtitles` made. Give each queue to one `Subtitles` only. */
  queue: SubtitleQueue
  /** The opacity of the box behind the words, from 0 to 1; 0.85 by default. */
  backing?: number | undefined
  /** Stops the clock, as while the game is paused. False by default. */
  paused?: boolean | undefined
  /** A line's time has run out. */
  onEnd?: ((line: SubtitleLine) => void) | undefined
  /** The player in whose area it shows. The player whose scope it is in by default. */
  player?: number | undefined
}

const DEFAULT_BACKING = 0.85
// The time to notice a line, and then to read each character.
const NOTICE_MS = 1000
const CHARACTER_MS = 60
/** A character of these scripts says as much as several letters. */
const DENSE_SCRIPTS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu
const DENSE_EXTRA_MS = 120

const readingTime = (text: string): number =>
  NOTICE_MS + text.length * CHARACTER_MS + (text.match(DENSE_SCRIPTS)?.length ?? 0) * DENSE_EXTRA_MS

/** Shows a queue's lines in turn, at the bottom of the screen. Their time runs on while the player has subtitles off. */
export function Subtitles(props: SubtitlesProps): JSX.Element {
  const { screen } = useHud()
  const theme = useTheme()
  const room = useTextRoom()
  const say = useWords(DIALOGUE_WORDS)
  const { Root, Part } = createParts('Subtitles', props)
  const current = createMemo(() => props.queue.lines[0])
  /** The last line whose delay has passed. */
  const [begun, setBegun] = createSignal<SubtitleLine>()
  const isShown = (line: SubtitleLine): boolean => screen.subtitles && (!line.delay || begun() === line)
  let words: HudNode | undefined
  let clock: { readonly line: SubtitleLine; readonly duration: number; time: number } | undefined
  /** What the last line ran over by. The next starts that far in, so a long scene keeps time with its voices. */
  let overrun = 0

  useFrame((deltaMs) => {
    if (props.paused) return
    let passed = deltaMs
    for (let line = current(); line; line = current()) {
      if (clock?.line !== line)
        clock = { line, time: overrun, duration: line.duration ?? readingTime(words?.textContent ?? '') }
      clock.time += passed
      passed = 0
      overrun = 0
      const delay = line.delay ?? 0
      if (clock.time >= delay) setBegun(line)
      if (clock.time < delay + clock.duration) return
      const isLast = props.queue.lines.length === 1
      overrun = isLast ? 0 : clock.time - delay - clock.duration
      props.queue.skip()
      props.onEnd?.(line)
      if (isLast) break
    }
    overrun = 0
  })

  return (
    <Layer
      player={props.player}
      style={{ alignItems: 'center', justifyContent: 'flex-end', pointerEvents: 'none' }}
    >
      <Root
        accessible={{ role: 'status' }}
        style={{
          width: '100%',
          maxWidth: scaled(theme, 680) * room.growth(theme.font.large),
          alignItems: 'center',
          marginBottom: theme.space.xl,
        }}
      >
        <Show when={current()} keyed>
          {(line) => (
            <Part
              name="line"
              style={{
                display: isShown(line) ? 'flex' : 'none',
                maxWidth: '100%',
                paddingInline: theme.space.md,
                paddingBlock: theme.space.sm,
                borderRadius: theme.radius.small,
                backgroundColor: withAlpha(theme.color.sunken, props.backing ?? DEFAULT_BACKING),
                fontSize: theme.font.large,
                textAlign: 'center',
                ...outlined(theme),
              }}
            >
              <Text>
                <Show when={line.speaker}>
                  <Text style={{ color: line.color ?? theme.color.accent }}>
                    {say('speaker', { name: line.speaker! })}
                  </Text>
                </Show>
                <Text
                  ref={(node) => {
                    words = node
                  }}
                >
                  <SpeechWords speech={line} />
                </Text>
              </Text>
            </Part>
          )}
        </Show>
      </Root>
    </Layer>
  )
}
