import { Texture } from 'pixi.js'
import { Container, Text } from 'solid-hud'
import { For } from 'solid-js'
import { createStage } from '../../../page/scenario'
import { paintIcon } from '../../../raid/art'
import { COLUMN, MemberRow, SCREEN, SIDES } from '../../hud-kit'
import { FEED_LINES, newsAt } from '../../look'
import { createMember, createQueue, upTo } from '../../signals'
import type { Contender, Rows } from '../contest'

export default async function create(count: number): Promise<Contender> {
  const { app, hud, update } = await createStage()
  const icon = Texture.from(paintIcon())
  function mount(): Rows {
    const members = upTo(count).map(createMember)
    const feed = createQueue(FEED_LINES, newsAt)
    const unmount = hud.render(() => (
      <Container style={[SCREEN, SIDES]}>
        <Container style={COLUMN}>
          <For each={feed.items()}>{({ item }) => <Text>{item}</Text>}</For>
        </Container>
        <Container style={COLUMN}>
          <For each={members}>{(member) => <MemberRow member={member} icon={icon} />}</For>
        </Container>
      </Container>
    ))
    return { unmount, announce: feed.push, setAmount: (index, amount) => members[index]!.setAmount(amount) }
  }
  return { app, update, mount }
}
