import {
  Column,
  Container,
  Image,
  Pips,
  ProgressBar,
  RollingCounter,
  Row,
  Text,
  useTheme,
  useTranslate,
} from 'solid-hud'
import type { JSX } from 'solid-js'
import { useRpg } from './context'

/** The hero's hearts, level, potions and gold, along the top. */
export function Status(): JSX.Element {
  const { game, art, options } = useRpg()
  const t = useTranslate()
  const theme = useTheme()
  const plate = [theme.surface('popup'), { alignItems: 'center', height: 16, paddingInline: 4 } as const]
  return (
    <Row gap={2} style={{ padding: 3, alignItems: 'flex-start', pointerEvents: 'none' }}>
      <Row gap={4} style={[theme.surface('popup'), { padding: '3px 5px 3px 3px', alignItems: 'center' }]}>
        <Container style={[theme.surface('field'), { padding: '2px 3px 1px' }]}>
          <Image src={art.hero} />
        </Container>
        <Column gap={2}>
          <Pips
            id="hearts"
            value={game.hearts()}
            max={game.maxHearts()}
            sprites={{ full: art.heart, partial: art.heartHalf, empty: art.heartEmpty }}
            accessible={{ label: t('health') }}
          />
          <ProgressBar
            value={game.progress()}
            max={1}
            sprites={{
              fill: { image: art.barFill, repeat: 'repeat' },
              track: art.barTrack,
              frame: art.barFrame,
              inset: 2,
            }}
            accessible={{ label: t('experience') }}
          />
        </Column>
        <Column gap={0} style={{ lineHeight: 9 }}>
          <Text>{options.name}</Text>
          <Text style={{ color: theme.color.accent }}>{t('level', { level: game.level() })}</Text>
        </Column>
      </Row>
      <Container style={{ flexGrow: 1 }} />
      <Row gap={1} style={plate}>
        <Image src={art.potion} accessible={{ label: t('wares.potion.name') }} />
        <Text id="potions">{game.purse.count('potion')}</Text>
      </Row>
      <Row gap={3} style={plate}>
        <Image src={art.coin} accessible={{ label: t('gold') }} />
        <RollingCounter
          id="gold"
          value={game.purse.gold()}
          style={{ color: theme.color.accent, textOutline: 'none' }}
        />
      </Row>
    </Row>
  )
}
