import { For } from 'solid-js'
import { render } from 'solid-js/web'
import { MemberRow } from '../../dom-kit'
import { FEED_LINES, newsAt, preparePage } from '../../look'
import { createMember, createQueue, upTo } from '../../signals'
import type { Contender, Rows } from '../contest'

export default async function create(count: number): Promise<Contender> {
  const icon = await preparePage()
  function mount(): Rows {
    const members = upTo(count).map(createMember)
    const feed = createQueue(FEED_LINES, newsAt)
    const Overlay = () => (
      <div class="screen sides">
        <div>
          <For each={feed.items()}>{({ item }) => <span textContent={item} />}</For>
        </div>
        <div>
          <For each={members}>{(member) => <MemberRow member={member} icon={icon} />}</For>
        </div>
      </div>
    )
    const unmount = render(Overlay, document.body)
    return { unmount, announce: feed.push, setAmount: (index, amount) => members[index]!.setAmount(amount) }
  }
  return { mount }
}
