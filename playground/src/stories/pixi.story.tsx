import { Graphics } from 'pixi.js'
import { Panel, Pixi } from 'solid-hud'
import { onCleanup } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Pixi',
  group: 'Primitives',
  controls: { size: { type: 'number', value: 140, min: 40, max: 260 } },
  render(props) {
    const star = new Graphics().star(0, 0, 5, 50).fill('gold').stroke({ color: 'white', width: 3 })
    onCleanup(() => star.destroy())
    return (
      <Panel style={{ alignItems: 'center' }}>
        <Pixi object={star} fit="contain" style={{ width: props.size, height: props.size }} />
        Any display object, in the layout
      </Panel>
    )
  },
})
