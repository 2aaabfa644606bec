import {
  Button,
  Column,
  Container,
  HintBar,
  Row,
  Stepper,
  Text,
  TextInput,
  type Translate,
  gradient,
  scope,
  useHud,
  useLocale,
  useTheme,
  withAlpha,
} from 'solid-hud'
import type { JSX } from 'solid-js'
import type { Difficulty } from '../../game/simulation'
import { useLook, useRoom, useSession, useWords } from '../context'

const levels = (t: Translate): { value: Difficulty; label: string }[] => [
  { value: 'easy', label: t('Easy') },
  { value: 'normal', label: t('Normal') },
  { value: 'hard', label: t('Hard') },
]

/** The title screen, over a fight that a bot plays. */
export function Title(props: { onOptions(): void }): JSX.Element {
  const { t } = useWords()
  const { screen } = useHud()
  const { settings, scene, start } = useSession()
  const theme = useTheme()
  const look = useLook()
  const { compact, narrow } = useRoom()
  const shade = (alpha: number) => withAlpha(theme.color.sunken, alpha)
  const locale = useLocale()
  const isMirrored = (): boolean => locale.direction === 'rtl'
  const margin = (isStart: boolean): number => (isStart && !compact() ? 88 : 28)
  const sideBySide = (): boolean => compact() && !narrow()
  return (
    <Container
      id="title"
      style={{
        position: 'absolute',
        inset: 0,
        paddingLeft: screen.safeArea.left + margin(!isMirrored()),
        paddingRight: screen.safeArea.right + margin(isMirrored()),
        paddingBottom: screen.safeArea.bottom + (compact() ? 12 : 28),
        backgroundGradient: gradient({
          type: 'linear',
          angle: isMirrored() ? 270 : 90,
          stops: compact() ? [shade(0.9), shade(0.8)] : [shade(0.97), shade(0.9), shade(0.15), shade(0.1)],
        }),
      }}
    >
      <Container
        style={[
          { flex: 1, gap: 30, justifyContent: 'center' },
          sideBySide() && { flexDirection: 'row', justifyContent: 'space-evenly' },
          compact() && { alignItems: 'center' },
        ]}
      >
        <Column
          gap={0}
          style={{ width: compact() ? 320 : 480, maxWidth: '100%', flexShrink: sideBySide() ? 1 : 0 }}
        >
          <Text style={[look.label(16, theme.color.accent), { letterSpacing: 4 }]}>
            {t('solid-hud presents')}
          </Text>
          <Text
            accessible={{ role: 'heading' }}
            style={[
              look.label(compact() ? 68 : 108),
              {
                lineHeight: '105%',
                letterSpacing: 8,
                textOverflow: 'clip',
                textShadow: { color: withAlpha(theme.color.accent, 0.7), blur: 22 },
              },
            ]}
          >
            {t('Arena')}
          </Text>
          <Text style={{ color: theme.color.muted, maxWidth: 360 }}>
            {t('Four pilots against the Warden. Every bar, menu and map here is Solid JSX, drawn in Pixi.')}
          </Text>
        </Column>
        <Column
          gap="sm"
          focusScope={scope({ wrap: 'vertical' })}
          style={{ width: compact() ? 320 : 360, maxWidth: '100%' }}
        >
          <TextInput
            id="name"
            placeholder={t('Your call sign')}
            maxLength={12}
            accessible={{ label: t('Call sign') }}
            {...settings.bind('pilot.name')}
            style={{ width: '100%' }}
          />
          <Stepper
            id="difficulty"
            options={levels(t)}
            accessible={{ label: t('Difficulty') }}
            {...settings.bind('pilot.difficulty')}
            style={{ width: '100%' }}
          />
          <Button
            id="start"
            autoFocus
            variant="primary"
            size="large"
            onPress={start}
            style={{ marginTop: theme.space.sm }}
          >
            {t('Start the fight')}
          </Button>
          <Button id="title-options" onPress={props.onOptions}>
            {t('Options')}
          </Button>
          <Button id="manual" accessible={{ role: 'link' }} onPress={() => scene.visit('manual/index.html')}>
            {t('Manual and demos')}
          </Button>
        </Column>
      </Container>
      <Row justify="space-between" align="center" wrap>
        <Text style={[theme.text('caption'), { flexShrink: 1 }]}>
          {t('Icons by the artists of game-icons.net, CC BY 3.0')}
        </Text>
        <HintBar hints={[{ action: 'affirm', label: t('Select') }]} />
      </Row>
    </Container>
  )
}
