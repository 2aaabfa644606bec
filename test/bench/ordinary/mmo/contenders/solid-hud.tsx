import { Texture } from 'pixi.js'
import { Container, Cooldown, Image, Text } from 'solid-hud'
import { For, batch } from 'solid-js'
import { createStage } from '../../../page/scenario'
import { paintIcon } from '../../../raid/art'
import { COLUMN, MemberRow, ROW, SCREEN, SIDES } from '../../hud-kit'
import { ICON } from '../../look'
import { CHAT, type Contender, SKILLS, type Screen } from '../contest'
import { createState } from '../state'

export default async function create(count: number): Promise<Contender> {
  const { app, hud, update } = await createStage()
  const icon = Texture.from(paintIcon())
  function mount(): Screen {
    const { parties, buffs, feed, chat, skills, changes } = createState(count)
    const unmount = hud.render(() => (
      <Container style={[SCREEN, { justifyContent: 'space-between' }]}>
        <Container style={SIDES}>
          <Container style={ROW}>
            <For each={parties}>
              {(party) => (
                <Container style={COLUMN}>
                  <For each={party}>{(member) => <MemberRow member={member} icon={icon} />}</For>
                </Container>
              )}
            </For>
          </Container>
          <Container style={[COLUMN, { alignItems: 'flex-end' }]}>
            <Container style={ROW}>
              <For each={buffs.items()}>
                {({ item: [seconds] }) => (
                  <Container style={{ alignItems: 'center' }}>
                    <Image src={icon} style={{ width: ICON, height: ICON }} />
                    <Text>{seconds()}</Text>
                  </Container>
                )}
              </For>
            </Container>
            <For each={feed.items()}>{({ item }) => <Text>{item}</Text>}</For>
          </Container>
        </Container>
        <Container style={[SIDES, { alignItems: 'flex-end' }]}>
          <Container style={[COLUMN, { width: CHAT.width }]}>
            <For each={chat.items()}>{({ item }) => <Text>{item}</Text>}</For>
          </Container>
          <Container style={ROW}>
            <For each={skills}>
              {([remaining]) => (
                <Cooldown remaining={remaining()} duration={SKILLS.cooldownMs} size={SKILLS.size}>
                  <Image src={icon} />
                </Cooldown>
              )}
            </For>
          </Container>
        </Container>
      </Container>
    ))
    return { ...changes, unmount }
  }
  return { app, update, batch, mount }
}
