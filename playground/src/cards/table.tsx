import {
  type ActionEvent,
  Button,
  Container,
  HintBar,
  Modal,
  Row,
  Text,
  useHud,
  useTheme,
  useTranslate,
} from 'solid-hud'
import { watch } from '@solid-hud/core/solid'
import { createMemo, createSignal, onCleanup } from 'solid-js'
import { endTurn, isOver, play, startDuel } from './duel'
import { Foe, Player } from './fighters'
import { Hand } from './hand'

/** A phone gets a smaller design, and not smaller text. */
const DESIGNS = {
  wide: { width: 960, height: 580 },
  low: { width: 840, height: 440 },
  upright: { width: 500, height: 800 },
}
const PORTRAITS = { wide: 170, low: 90, upright: 260 }
/** Buttons are this high, so that a finger can hit them on the smallest screen. */
const BUTTON = { minHeight: 62 }
/** A screen with fewer CSS pixels than this from top to bottom is a phone's. */
const LOW_SCREEN = 520

const FROSTED = { backdrop: { backdropFilter: 'blur(10px) saturate(1.3)', backgroundColor: '#0a121a59' } }

function useDesign() {
  const hud = useHud()
  const { screen } = hud
  const design = createMemo((): keyof typeof DESIGNS => {
    if (screen.height > screen.width) return 'upright'
    return Math.round(screen.height * screen.scale) < LOW_SCREEN ? 'low' : 'wide'
  })
  watch(design, (name) => hud.configure({ reference: DESIGNS[name] }))
  return design
}

/** The whole game: the foe, the hand, and the screens that pause and end a duel. */
export function Table() {
  const { input } = useHud()
  const theme = useTheme()
  const t = useTranslate()
  const design = useDesign()
  const [duel, setDuel] = createSignal(startDuel())
  const [isPaused, setPaused] = createSignal(false)
  const outcome = () => (duel().health > 0 ? 'victory' : 'defeat')

  function restart(): void {
    // The new cards must not be taken for the old.
    const { drawn } = duel()
    const next = startDuel()
    setDuel({
      ...next,
      drawn: next.drawn + drawn,
      hand: next.hand.map((card) => ({ ...card, id: card.id + drawn })),
    })
    setPaused(false)
  }

  function onAction({ action, phase }: ActionEvent): boolean {
    if (phase !== 'press') return false
    if (action === 'hotkey2') setDuel(endTurn)
    else if (action === 'cancel' || action === 'dismissMenu') setPaused(true)
    else return false
    return true
  }
  onCleanup(input.pushResponder({ onAction }))

  return (
    <Container style={{ flexGrow: 1, padding: 14, justifyContent: 'space-between' }}>
      <Row
        style={{
          position: 'absolute',
          top: 14,
          insetInline: 14,
          justifyContent: 'space-between',
          alignItems: 'flex-start',
        }}
      >
        <Text style={[theme.text('heading'), { fontSize: 18 }]}>{t('turn', { turn: duel().turn })}</Text>
        <Button id="pause" style={design() !== 'wide' && BUTTON} onPress={() => setPaused(true)}>
          {t('pause')}
        </Button>
      </Row>
      <Container style={{ alignSelf: 'center', marginTop: design() === 'upright' ? 50 : 0 }}>
        <Foe duel={duel()} size={PORTRAITS[design()]} />
      </Container>
      <Container style={{ gap: design() === 'upright' ? 44 : 0 }}>
        <Row
          style={[
            { justifyContent: 'space-between', alignItems: 'center' },
            design() !== 'upright' && { position: 'absolute', insetInline: 6, top: -86 },
          ]}
        >
          <Player duel={duel()} />
          <Button
            id="end-turn"
            variant="primary"
            size="large"
            style={design() !== 'wide' && BUTTON}
            onPress={() => setDuel(endTurn)}
          >
            {t('endTurn')}
          </Button>
        </Row>
        <Hand duel={duel()} onPlay={(card) => setDuel((now) => play(now, card))} />
        <HintBar
          style={{ justifyContent: 'center', minHeight: 22, marginTop: design() === 'upright' ? 0 : 12 }}
          hints={[
            { action: 'affirm', label: t('play') },
            { action: 'hotkey2', label: t('endTurn') },
            { action: 'cancel', label: t('pause') },
          ]}
        />
      </Container>
      <Modal
        id="paused"
        title={t('paused')}
        open={isPaused()}
        onClose={() => setPaused(false)}
        parts={FROSTED}
      >
        <Button
          id="resume"
          variant="primary"
          size="large"
          style={design() !== 'wide' && BUTTON}
          autoFocus
          onPress={() => setPaused(false)}
        >
          {t('resume')}
        </Button>
        <Button id="restart" size="large" style={design() !== 'wide' && BUTTON} onPress={restart}>
          {t('restart')}
        </Button>
        <Button
          id="manual"
          size="large"
          style={design() !== 'wide' && BUTTON}
          accessible={{ role: 'link' }}
          onPress={() => location.assign('manual/index.html')}
        >
          {t('manual')}
        </Button>
      </Modal>
      <Modal id="result" title={t(`${outcome()}.title`)} open={isOver(duel())} parts={FROSTED}>
        <Text>{t(`${outcome()}.text`)}</Text>
        <Button
          id="again"
          variant="primary"
          size="large"
          style={design() !== 'wide' && BUTTON}
          autoFocus
          onPress={restart}
        >
          {t('again')}
        </Button>
      </Modal>
    </Container>
  )
}
