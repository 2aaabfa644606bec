import { Panel, createComfortOptions, useHud } from 'solid-hud'
import { onCleanup } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Comfort options',
  group: 'Settings',
  render() {
    const options = createComfortOptions(useHud(), { name: 'gallery-comfort', toggles: ['sprint', 'crouch'] })
    // A game would keep them. Here they would follow the reader into the next story.
    onCleanup(() => options.settings.reset())
    return (
      <Panel style={{ width: 620, maxWidth: '100%', maxHeight: '100%' }}>
        <options.Form />
      </Panel>
    )
  },
})
