import { For, batch } from 'solid-js'
import { render } from 'solid-js/web'
import { paintIcon } from '../art'
import type { Contender, Raid } from '../contest'
import { createMembers } from '../members'
import { BAR, COLORS, FONT, FRAME, ICON, MAX_HEALTH, NAME, NUMBER } from '../scene.mjs'

// Containment stops layout at a frame. Bars change width: a transform on each costs far more to paint.
const CSS = `
  .raid { display: flex; flex-wrap: wrap; gap: ${FRAME.gap}px; color: ${COLORS.text};
    font: ${FONT.fontSize}px ${FONT.fontFamily} }
  .frame { display: flex; box-sizing: border-box; contain: strict; width: ${FRAME.width}px;
    height: ${FRAME.height}px; padding: ${FRAME.padding}px; gap: ${FRAME.gap}px;
    border-radius: ${FRAME.radius}px; background: ${COLORS.panel} }
  .column { display: flex; flex-direction: column; flex-grow: 1; justify-content: space-between }
  .row { display: flex; height: ${NAME.height}px }
  .name { width: ${NAME.width}px }
  .number { width: ${NUMBER.width}px; contain: strict; text-align: right }
  .track { height: ${BAR.height}px; background: ${COLORS.track} }
  .fill { height: 100%; background: ${COLORS.fill} }`

export default async function create({ count }: Raid): Promise<Contender> {
  document.head.append(Object.assign(document.createElement('style'), { textContent: CSS }))
  const icon = Object.assign(new Image(), { src: paintIcon().toDataURL() })
  await icon.decode()
  const { fresh, setHealth } = createMembers(count)
  const Overlay = () => (
    <div class="raid">
      <For each={fresh()}>
        {({ name, health }) => (
          <div class="frame">
            <img src={icon.src} width={ICON.width} height={ICON.height} />
            <div class="column">
              <div class="row">
                <span class="name" textContent={name} />
                <span class="number" textContent={health()} />
              </div>
              <div class="track">
                <div class="fill" style={{ width: `${(BAR.width * health()) / MAX_HEALTH}px` }} />
              </div>
            </div>
          </div>
        )}
      </For>
    </div>
  )
  return { mount: () => render(Overlay, document.body), batch, setHealth }
}
