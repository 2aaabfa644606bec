import {
  Container,
  type HudNode,
  Icon,
  ProgressBar,
  Row,
  Text,
  useAnimate,
  useTheme,
  useTranslate,
} from 'solid-hud'
import { watch } from '@solid-hud/core/solid'
import { type Duel, ENERGY, FOE_HEALTH, MAX_HEALTH, blowOf } from './duel'

/** Opaque in the middle, and clear at the rim. */
const VIGNETTE = {
  type: 'radial',
  stops: [
    { color: '#fff', offset: 0.72 },
    { color: '#fff0', offset: 1 },
  ],
} as const

/** Light that is added to whatever lies beneath it. */
function Glow(props: { color: string; reach: number; opacity?: number }) {
  return (
    <Container
      accessible={{ hidden: true }}
      style={{
        position: 'absolute',
        inset: -props.reach,
        backgroundGradient: { type: 'radial', stops: [props.color, { color: props.color, alpha: 0 }] },
        mixBlendMode: 'add',
        opacity: props.opacity,
        transition: 300,
        pointerEvents: 'none',
      }}
    />
  )
}

function Figure(props: { icon: string; color: string; children: string }) {
  return (
    <Row gap="xs" style={{ alignItems: 'center', color: props.color }}>
      <Icon name={props.icon} size={20} />
      <Text style={{ fontWeight: 700, fontSize: 15 }}>{props.children}</Text>
    </Row>
  )
}

export function Foe(props: { duel: Duel; size: number }) {
  const theme = useTheme()
  const t = useTranslate()
  const animate = useAnimate()
  let portrait!: HudNode
  watch(
    () => props.duel.foe,
    (health, before = health) => {
      if (health < before)
        animate(
          portrait,
          { filter: ['brightness(2.4)', 'none'], translateX: [0, -9, 7, -4, 0] },
          { duration: 360 },
        )
    },
  )
  return (
    <Container id="foe" style={{ alignItems: 'center', gap: 4 }}>
      <Container>
        <Glow color="#a8380c" reach={props.size / 2} />
        <Container
          ref={portrait}
          id="portrait"
          style={{
            width: props.size,
            height: props.size,
            alignItems: 'center',
            justifyContent: 'flex-end',
            maskImage: VIGNETTE,
            backgroundGradient: { type: 'linear', stops: ['#ffd27a', '#e2571e', '#5c0f12'] },
          }}
        >
          <Icon name="spiked-dragon-head" size={props.size * 0.86} style={{ color: '#1d0a0c' }} />
        </Container>
      </Container>
      <Text style={[theme.text('heading'), { fontSize: 22, textShadow: { color: '#000', y: 2, blur: 4 } }]}>
        {t('foe')}
      </Text>
      <ProgressBar
        accessible={{ label: t('foe') }}
        value={props.duel.foe}
        max={FOE_HEALTH}
        ghost
        label={`${props.duel.foe} / ${FOE_HEALTH}`}
        style={{ width: 220, height: 20, color: '#b8321f' }}
      />
      <Figure icon="claw-slashes" color="#ffc9a8">
        {t('intent', { damage: blowOf(props.duel) })}
      </Figure>
    </Container>
  )
}

export function Player(props: { duel: Duel }) {
  const theme = useTheme()
  const t = useTranslate()
  return (
    <Row gap="md" style={{ alignItems: 'center' }}>
      <Container style={{ width: 60, height: 60 }}>
        <Glow color="#ff7a1a" reach={34} opacity={props.duel.energy / ENERGY} />
        <Container
          id="energy"
          style={{
            flexGrow: 1,
            alignItems: 'center',
            justifyContent: 'center',
            borderRadius: 30,
            borderWidth: 2,
            borderColor: '#fbe7ab',
            backgroundGradient: {
              type: 'radial',
              center: [0.4, 0.3],
              radius: 0.7,
              stops: ['#c2410c', '#5c1205'],
            },
            filter: props.duel.energy ? 'none' : 'grayscale(1)',
            transition: 300,
          }}
        >
          <Text style={{ fontFamily: theme.font.heading, fontWeight: 700, fontSize: 22, color: '#fff' }}>
            {`${props.duel.energy}/${ENERGY}`}
          </Text>
        </Container>
      </Container>
      <Container style={{ gap: 4 }}>
        <ProgressBar
          accessible={{ label: t('health') }}
          value={props.duel.health}
          max={MAX_HEALTH}
          ghost
          label={`${props.duel.health} / ${MAX_HEALTH}`}
          style={{ width: 150, height: 20, color: '#2f7d46' }}
        />
        <Row gap="md">
          <Figure icon="checked-shield" color="#b5dcff">{`${props.duel.block}`}</Figure>
          <Figure icon="card-draw" color="#f1e6d0">{`${props.duel.deck.length}`}</Figure>
          <Figure icon="card-burn" color="#f1e6d0">{`${props.duel.discards.length}`}</Figure>
        </Row>
      </Container>
    </Row>
  )
}
