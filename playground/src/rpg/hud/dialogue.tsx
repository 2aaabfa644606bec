import { Column, Container, Image, Modal, Text, Typewriter, useTheme } from 'solid-hud'
import { type JSX, Show, createSignal } from 'solid-js'
import { WORDS } from '../words'
import { useRpg } from './context'

/** A press finishes the line that is being typed, and the next one turns the page. */
function Speech(props: { lines: readonly string[]; onEnd(): void }): JSX.Element {
  const { art, options } = useRpg()
  const theme = useTheme()
  const [page, setPage] = createSignal(0)
  const [isWhole, setWhole] = createSignal(false)
  function advance(): void {
    if (!isWhole()) {
      setWhole(true)
    } else if (page() === props.lines.length - 1) {
      props.onEnd()
    } else {
      setWhole(false)
      setPage(page() + 1)
    }
  }
  return (
    <Container
      id="speech"
      autoFocus
      onPress={advance}
      style={{ flexDirection: 'row', gap: 8, minHeight: 36 }}
    >
      <Container
        style={[
          theme.surface('field'),
          { width: 36, height: 36, alignItems: 'center', justifyContent: 'center' },
        ]}
      >
        <Image src={art.elder} style={{ width: 24, height: 30 }} />
      </Container>
      <Column gap={2} style={{ flex: 1 }}>
        <Text style={theme.text('heading')}>{WORDS.people.elder}</Text>
        <Typewriter
          speed={options.textSpeed}
          skip={isWhole()}
          onEnd={() => setWhole(true)}
          style={{ lineHeight: 11 }}
        >
          {props.lines[page()]}
        </Typewriter>
      </Column>
      <Show when={isWhole()}>
        <Image
          src={art.more}
          accessible={{ label: WORDS.hints.next }}
          style={{ position: 'absolute', right: 0, bottom: 0 }}
        />
      </Show>
    </Container>
  )
}

/** What the elder has to say, in a window along the bottom. */
export function Dialogue(): JSX.Element {
  const { game } = useRpg()
  const close = (): void => game.show(undefined)
  return (
    <Modal
      id="dialogue"
      open={game.screen() === 'elder'}
      onClose={close}
      accessible={{ label: WORDS.people.elder }}
      parts={{ backdrop: { opacity: 0 } }}
      style={{ width: 300, marginTop: 'auto' }}
    >
      <Speech lines={WORDS.elder} onEnd={close} />
    </Modal>
  )
}
