import { type BitmapText, Sprite, Texture } from 'pixi.js'
import { paint } from '../../../raid/art'
import { FEED_LINES, chatAt, newsAt } from '../../look'
import { COLUMN, ROW, SIDES, createPixiKit } from '../../pixi-kit'
import { upTo } from '../../signals'
import { BUFFS, CHAT, type Contender, PARTY_ROWS, SKILLS, type Screen, cooldownAt } from '../contest'

const SWEEP_FRAMES = 60

/** The shades of a cooldown, baked into one sheet so that no `Graphics` is drawn again. */
function bakeSweeps(): Texture[] {
  const { size } = SKILLS
  const { source } = Texture.from(
    paint(size * SWEEP_FRAMES, size, (pen) => {
      for (const frame of upTo(SWEEP_FRAMES)) {
        const shade = pen.createConicGradient(-Math.PI / 2, (frame + 0.5) * size, size / 2)
        shade.addColorStop(1 - frame / SWEEP_FRAMES, '#0000')
        shade.addColorStop(1 - frame / SWEEP_FRAMES, '#000a')
        pen.fillStyle = shade
        pen.fillRect(frame * size, 0, size, size)
      }
    }),
  )
  return upTo(SWEEP_FRAMES).map(
    (frame) => new Texture({ source, frame: { x: frame * size, y: 0, width: size, height: size } as never }),
  )
}

export default async function create(count: number): Promise<Contender> {
  const { app, box, label, icon, member, shift, show } = await createPixiKit()
  const sweeps = bakeSweeps()
  const { size } = SKILLS
  const buff = () => box({ flexDirection: 'column', alignItems: 'center' }, icon(), label(60))

  /** Only the frame is laid out, and its parts are placed by hand. */
  function skill(index: number) {
    const shade = new Sprite()
    const seconds = label('')
    seconds.layout = null
    seconds.anchor.set(0.5)
    seconds.position.set(size / 2)
    const backing = new Sprite({ texture: Texture.WHITE, tint: '#223', width: size, height: size })
    const view = box(
      { width: size, height: size, alignItems: 'center', justifyContent: 'center' },
      backing,
      icon(24),
      shade,
      seconds,
    )
    function set(remainingMs: number) {
      shade.texture =
        sweeps[Math.min(SWEEP_FRAMES - 1, Math.floor((remainingMs / SKILLS.cooldownMs) * SWEEP_FRAMES))]!
      seconds.text = Math.ceil(remainingMs / 1000)
    }
    set(cooldownAt(index, 0))
    return { view, set }
  }

  function mount(): Screen {
    const members: ReturnType<typeof member>[] = []
    const skills: ReturnType<typeof skill>[] = []
    const buffs = box(ROW)
    const feed = box({ ...COLUMN, alignItems: 'flex-end' })
    const chat = box({ ...COLUMN, alignItems: 'flex-start', width: CHAT.width })
    const unmount = show({ flexDirection: 'column', justifyContent: 'space-between' }, () => {
      members.push(...upTo(count).map(member))
      skills.push(...upTo(SKILLS.count).map(skill))
      buffs.addChild(...upTo(BUFFS).map(buff))
      feed.addChild(...upTo(FEED_LINES).map((index) => label(newsAt(index))))
      chat.addChild(...upTo(CHAT.lines).map((index) => label(chatAt(index))))
      const parties = upTo(count / PARTY_ROWS).map((party) =>
        box(COLUMN, ...members.slice(party * PARTY_ROWS, (party + 1) * PARTY_ROWS).map(({ view }) => view)),
      )
      return [
        box(SIDES, box(ROW, ...parties), box({ ...COLUMN, alignItems: 'flex-end' }, buffs, feed)),
        box({ ...SIDES, alignItems: 'flex-end' }, chat, box(ROW, ...skills.map(({ view }) => view))),
      ]
    })
    return {
      unmount,
      setAmount: (index, amount) => members[index]!.setAmount(amount),
      setSeconds(place, seconds) {
        const timer = buffs.children[place]!.children[1] as BitmapText
        timer.text = seconds
      },
      addBuff: () => shift(buffs, buff()),
      announce: (news) => shift(feed, label(news)),
      say: (line) => shift(chat, label(line)),
      setCooldown: (index, remainingMs) => skills[index]!.set(remainingMs),
    }
  }
  return { app, mount }
}
