import { For, batch } from 'solid-js'
import { render } from 'solid-js/web'
import { MemberRow } from '../../dom-kit'
import { preparePage } from '../../look'
import { CHAT, type Contender, SKILLS, type Screen } from '../contest'
import { createState } from '../state'

const CSS = `
  .end { align-items: flex-end }
  .buff { align-items: center; gap: 0 }
  .chat { width: ${CHAT.width}px }
  .skill { position: relative; width: ${SKILLS.size}px; height: ${SKILLS.size}px; background: #223 }
  .skill img { width: 24px; height: 24px; margin: auto }
  .skill div { position: absolute; inset: 0; align-items: center; justify-content: center }`

export default async function create(count: number): Promise<Contender> {
  const icon = await preparePage()
  document.head.append(Object.assign(document.createElement('style'), { textContent: CSS }))
  function mount(): Screen {
    const { parties, buffs, feed, chat, skills, changes } = createState(count)
    const Overlay = () => (
      <div class="screen">
        <div class="sides">
          <div class="row">
            <For each={parties}>
              {(party) => (
                <div>
                  <For each={party}>{(member) => <MemberRow member={member} icon={icon} />}</For>
                </div>
              )}
            </For>
          </div>
          <div class="end">
            <div class="row">
              <For each={buffs.items()}>
                {({ item: [seconds] }) => (
                  <div class="buff">
                    <img src={icon} />
                    <span textContent={seconds()} />
                  </div>
                )}
              </For>
            </div>
            <For each={feed.items()}>{({ item }) => <span textContent={item} />}</For>
          </div>
        </div>
        <div class="sides end">
          <div class="chat">
            <For each={chat.items()}>{({ item }) => <span textContent={item} />}</For>
          </div>
          <div class="row">
            <For each={skills}>
              {([remaining]) => (
                <div class="skill">
                  <img src={icon} />
                  <div
                    style={{
                      background: `conic-gradient(#0000 ${1 - remaining() / SKILLS.cooldownMs}turn, #000a 0)`,
                    }}
                    textContent={Math.ceil(remaining() / 1000)}
                  />
                </div>
              )}
            </For>
          </div>
        </div>
      </div>
    )
    return { ...changes, unmount: render(Overlay, document.body) }
  }
  return { batch, mount }
}
