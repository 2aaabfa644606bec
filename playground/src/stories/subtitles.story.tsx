import { Button, Subtitles, createSubtitles } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Subtitles',
  group: 'Text',
  controls: {
    backing: { type: 'number', value: 0.85, min: 0, max: 1, step: 0.05 },
    paused: { type: 'boolean', value: false },
  },
  render(props) {
    const queue = createSubtitles()
    function play(): void {
      queue.clear()
      queue.say(
        { speaker: 'Pilot', text: 'We have lost the port engine. Find something to hold on to.' },
        { text: '[Metal groans]', delay: 300, duration: 1500 },
        { speaker: 'Gunner', color: '#ffc46b', text: [{ text: 'That was the something!', effect: 'shake' }] },
      )
    }
    play()
    return (
      <>
        <Button onPress={play}>Play again</Button>
        <Subtitles queue={queue} backing={props.backing} paused={props.paused} />
      </>
    )
  },
})
