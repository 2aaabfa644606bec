import {
  Button,
  Column,
  Modal,
  ProgressBar,
  Row,
  Stepper,
  Switch,
  Text,
  createPolled,
  useActions,
  useFrame,
  useHud,
  useTheme,
} from 'solid-hud'
import { Show, createSignal } from 'solid-js'
import { type Game, type Point, ROUND_SECONDS, createGame, step, towards } from './game'
import { HERO_COLORS, settings } from './settings'

/** After a stall, as in a hidden tab, the game goes on from where it was. */
const LONGEST_STEP_MS = 100

function Status(props: { game: Game; onPause: () => void }) {
  const theme = useTheme()
  const score = createPolled(() => props.game.score)
  const secondsLeft = createPolled(() => props.game.secondsLeft)
  return (
    <Row justify="space-between" align="flex-start" style={{ padding: 16 }}>
      <Column gap="sm">
        <Text id="score" style={theme.text('heading')}>
          Coins {score()}
        </Text>
        <Show when={settings.get('showClock')}>
          <ProgressBar
            id="clock"
            value={secondsLeft()}
            max={ROUND_SECONDS}
            pulseBelow={0.2}
            style={{ width: 180 }}
          />
        </Show>
      </Column>
      <Button onPress={props.onPause}>Pause</Button>
    </Row>
  )
}

function PauseMenu(props: { open: boolean; onClose: () => void; onRestart: () => void }) {
  const [showsOptions, setShowsOptions] = createSignal(false)
  return (
    <>
      <Modal title="Paused" open={props.open} onClose={props.onClose}>
        <Button autoFocus variant="primary" onPress={props.onClose}>
          Resume
        </Button>
        <Button onPress={() => setShowsOptions(true)}>Options</Button>
        <Button onPress={props.onRestart}>Restart</Button>
      </Modal>
      <Modal
        title="Options"
        open={showsOptions()}
        onClose={() => setShowsOptions(false)}
        actions={<Button onPress={() => setShowsOptions(false)}>Back</Button>}
      >
        <Stepper autoFocus label="Colour" options={HERO_COLORS} wrap {...settings.bind('heroColor')} />
        <Switch label="Show the clock" {...settings.bind('showClock')} />
      </Modal>
    </>
  )
}

/** The whole interface. `target` gives the place in the world where a pointer is held, if one is. */
export function GameHud(props: { game: Game; target?: () => Point | undefined }) {
  const { input } = useHud()
  const [isPaused, setPaused] = createSignal(false)
  const isOver = createPolled(() => props.game.secondsLeft === 0)

  function restart(): void {
    Object.assign(props.game, createGame())
    setPaused(false)
  }

  input.switchSet('basic')
  useActions(({ action, phase }) => {
    if (action === 'openMainMenu' && phase === 'press') setPaused(true)
  })
  useFrame((deltaMs) => {
    if (isPaused() || isOver()) return
    const target = props.target?.()
    const direction = target ? towards(props.game, target) : input.action('move')
    step(props.game, direction, Math.min(deltaMs, LONGEST_STEP_MS) / 1000)
  })

  return (
    <>
      <Status game={props.game} onPause={() => setPaused(true)} />
      <PauseMenu open={isPaused()} onClose={() => setPaused(false)} onRestart={restart} />
      <Modal title="Time is up" open={isOver()}>
        <Button autoFocus variant="primary" onPress={restart}>
          Play again
        </Button>
      </Modal>
    </>
  )
}
