import gameIcons from 'virtual:game-icons'
import { Container, Cooldown, Icon, IconProvider, Pips, RadialMeter, useFrame, useTheme } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'RadialMeter, Cooldown and Pips',
  group: 'HUD',
  controls: {
    value: { type: 'number', value: 70, min: 0, max: 100, step: 1 },
  },
  render(props) {
    const { color } = useTheme()
    const [remaining, setRemaining] = createSignal(4000)
    useFrame((deltaMs) => setRemaining(Math.max(0, remaining() - deltaMs)))
    return (
      <IconProvider sets={[gameIcons]}>
        <Container
          style={{
            flexDirection: 'row',
            flexWrap: 'wrap',
            justifyContent: 'center',
            alignItems: 'center',
            gap: 16,
          }}
        >
          <RadialMeter value={props.value}>{props.value}</RadialMeter>
          <RadialMeter value={props.value} arc={270} style={{ color: color.warning }}>
            <Icon name="power-lightning" />
          </RadialMeter>
          <Cooldown
            remaining={remaining()}
            duration={5000}
            accessible={{ label: 'Fireball' }}
            onPress={() => setRemaining(remaining() || 5000)}
          >
            <Icon name="fireball" size={38} style={{ color: color.warning }} />
          </Cooldown>
          <Container style={{ alignItems: 'center', gap: 8 }}>
            <Pips icon="hearts" value={props.value / 20} max={5} style={{ color: color.danger }} />
            <Pips value={Math.round(props.value * 0.12)} max={12} />
          </Container>
        </Container>
      </IconProvider>
    )
  },
})
