import { Texture } from 'pixi.js'
import { Container, Image, ProgressBar, Text } from 'solid-hud'
import { For, batch } from 'solid-js'
import { createStage } from '../../page/scenario'
import { paintIcon } from '../art'
import type { Contender, Raid } from '../contest'
import { createMembers } from '../members'
import { BAR, COLORS, FONT, FRAME, ICON, MAX_HEALTH, NAME, NUMBER } from '../scene.mjs'

const styles = {
  raid: { flexDirection: 'row', flexWrap: 'wrap', gap: FRAME.gap, ...FONT, color: COLORS.text },
  frame: {
    flexDirection: 'row',
    width: FRAME.width,
    height: FRAME.height,
    padding: FRAME.padding,
    gap: FRAME.gap,
    borderRadius: FRAME.radius,
    backgroundColor: COLORS.panel,
  },
  icon: { width: ICON.width, height: ICON.height },
  column: { flexGrow: 1, justifyContent: 'space-between' },
  row: { flexDirection: 'row' },
  name: { width: NAME.width, height: NAME.height },
  number: { width: NUMBER.width, height: NUMBER.height, textAlign: 'right' },
  bar: { height: BAR.height, borderRadius: 0, color: COLORS.fill, backgroundColor: COLORS.track },
} as const

export default async function create({ count }: Raid): Promise<Contender> {
  const { app, hud, update } = await createStage()
  const icon = Texture.from(paintIcon())
  const { fresh, setHealth } = createMembers(count)
  const mount = () =>
    hud.render(() => (
      <Container style={styles.raid}>
        <For each={fresh()}>
          {({ name, health }) => (
            <Container style={styles.frame}>
              <Image src={icon} style={styles.icon} />
              <Container style={styles.column}>
                <Container style={styles.row}>
                  <Text style={styles.name}>{name}</Text>
                  <Text style={styles.number}>{health()}</Text>
                </Container>
                <ProgressBar value={health()} max={MAX_HEALTH} style={styles.bar} />
              </Container>
            </Container>
          )}
        </For>
      </Container>
    ))
  return { app, mount, update, batch, setHealth }
}
