import gameIcons from 'virtual:game-icons'
import {
  Banner,
  Button,
  Container,
  Countdown,
  Feed,
  Icon,
  IconProvider,
  RollingCounter,
  ScrollView,
  StatPanel,
  Stopwatch,
  Text,
  useTheme,
  type FeedHandle,
} from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Readouts',
  group: 'HUD',
  controls: {
    score: { type: 'number', value: 12480, min: 0, max: 100000, step: 10 },
    paused: { type: 'boolean', value: false },
    banner: { type: 'text', value: 'Wave 3' },
  },
  render(props) {
    const { color } = useTheme()
    let feed!: FeedHandle
    const loot = () =>
      feed.push(() => (
        <>
          <Icon name="two-coins" size={16} style={{ color: color.warning }} />
          <Text>Picked up 25 gold</Text>
        </>
      ))
    return (
      <IconProvider sets={[gameIcons]}>
        <ScrollView style={{ maxWidth: '100%' }} parts={{ content: { alignItems: 'center', gap: 12 } }}>
          <Banner title={props.banner} subtitle="Hold the gate" />
          <Container
            style={{
              flexDirection: 'row',
              flexWrap: 'wrap',
              justifyContent: 'center',
              alignItems: 'center',
              gap: 16,
            }}
          >
            <StatPanel
              title="Hero"
              stats={[
                { label: 'Attack', value: 128, icon: 'broadsword', color: color.success },
                { label: 'Armour', value: 64, icon: 'round-shield' },
                { label: 'Score', value: props.score, icon: 'two-coins', rate: true, goal: 50_000 },
              ]}
            />
            <Container style={{ alignItems: 'center', gap: 0 }}>
              <RollingCounter value={props.score} />
              <Countdown duration={90_000} warnBelow={10_000} paused={props.paused} />
              <Stopwatch decimals={1} paused={props.paused} />
            </Container>
            <Container style={{ width: 170, alignItems: 'flex-end', gap: 8 }}>
              <Button id="loot" size="small" onPress={loot}>
                Loot
              </Button>
              <Feed
                limit={3}
                handle={(handle) => {
                  feed = handle
                }}
              />
            </Container>
          </Container>
        </ScrollView>
      </IconProvider>
    )
  },
})
