import { Container, Icon, type Style, Text, Tooltip, useTheme, useTranslate } from 'solid-hud'
import { type CardKind, rulesOf } from './cards'

export const CARD = { width: 118, height: 166 }
const GOLD = { type: 'linear', stops: ['#fbe7ab', '#b5823a'] } as const
const LIFTED: Style = { translateY: -26, scale: 1.1 }

interface CardFaceProps {
  id: string
  kind: CardKind
  /** How much more energy the player would need to play it. */
  lacking: number
  autoFocus: boolean
  onPlay: () => void
  onNotice: (isNoticed: boolean) => void
}

function Cost(props: { cost: number }) {
  return (
    <Container
      style={{
        position: 'absolute',
        left: -7,
        top: -7,
        width: 32,
        height: 32,
        borderRadius: 16,
        borderWidth: 2,
        borderColor: '#fbe7ab',
        backgroundGradient: {
          type: 'radial',
          center: [0.4, 0.3],
          radius: 0.7,
          stops: ['#c2410c', '#6b1606'],
        },
        alignItems: 'center',
        justifyContent: 'center',
      }}
    >
      <Text style={{ fontFamily: useTheme().font.heading, fontWeight: 700, fontSize: 18, color: '#fff' }}>
        {props.cost}
      </Text>
    </Container>
  )
}

/** A card in the hand. One that the player cannot afford is grey, and can still be read by a pad. */
export function CardFace(props: CardFaceProps) {
  const theme = useTheme()
  const t = useTranslate()
  return (
    <Tooltip content={t('lacking', { energy: props.lacking })} open={props.lacking > 0 ? undefined : false}>
      <Container
        id={props.id}
        accessible={{ role: 'button' }}
        autoFocus={props.autoFocus}
        disabled={props.lacking > 0}
        focusableWhenDisabled
        onPress={props.onPlay}
        onFocus={() => props.onNotice(true)}
        onBlur={() => props.onNotice(false)}
        style={{
          ...CARD,
          padding: 6,
          gap: 4,
          borderRadius: 10,
          borderWidth: 2,
          borderColor: '#b5823a',
          backgroundGradient: { type: 'linear', stops: ['#33251a', '#19110c'] },
          boxShadow: { color: '#000a', y: 4, blur: 10 },
          transformOrigin: [0.5, 1],
          transition: theme.motion.normal,
          hovered: { borderColor: '#fbe7ab' },
          focused: { ...LIFTED, borderColor: '#fff6d8' },
          disabled: { filter: 'grayscale(1) brightness(0.8)' },
        }}
      >
        <Container
          style={{
            height: 84,
            borderRadius: 6,
            alignItems: 'center',
            justifyContent: 'center',
            backgroundGradient: {
              type: 'radial',
              center: [0.5, 0.35],
              radius: 0.8,
              stops: props.kind.colors,
            },
            boxShadow: { color: '#000a', blur: 8, inset: true },
          }}
        >
          <Icon name={props.kind.icon} size={66} style={{ color: '#fff4dc' }} />
        </Container>
        <Text
          style={{
            fontFamily: theme.font.heading,
            fontWeight: 700,
            fontSize: 17,
            textAlign: 'center',
            textGradient: GOLD,
            textFit: 'shrink',
          }}
        >
          {t(`cards.${props.kind.name}`)}
        </Text>
        <Text style={{ fontSize: 14, lineHeight: 17, textAlign: 'center', color: '#f1e6d0' }}>
          {rulesOf(props.kind, t)}
        </Text>
        <Cost cost={props.kind.cost} />
      </Container>
    </Tooltip>
  )
}
