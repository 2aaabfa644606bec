import { FEED_LINES, newsAt } from '../../look'
import { COLUMN, SIDES, createPixiKit } from '../../pixi-kit'
import { upTo } from '../../signals'
import type { Contender, Rows } from '../contest'

export default async function create(count: number): Promise<Contender> {
  const { app, box, label, member, shift, show } = await createPixiKit()
  function mount(): Rows {
    const members: ReturnType<typeof member>[] = []
    const feed = box({ ...COLUMN, alignItems: 'flex-start' })
    const unmount = show(SIDES, () => {
      feed.addChild(...upTo(FEED_LINES).map((index) => label(newsAt(index))))
      members.push(...upTo(count).map(member))
      return [feed, box(COLUMN, ...members.map(({ view }) => view))]
    })
    return {
      unmount,
      announce: (news) => shift(feed, label(news)),
      setAmount: (index, amount) => members[index]!.setAmount(amount),
    }
  }
  return { app, mount }
}
