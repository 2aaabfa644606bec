import { ProgressBar, useTheme } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'ProgressBar',
  group: 'HUD',
  controls: {
    value: { type: 'number', value: 64, min: 0, max: 100, step: 1 },
    shield: { type: 'number', value: 15, min: 0, max: 100, step: 1 },
    segments: { type: 'number', value: 5, min: 0, max: 20, step: 1 },
    direction: { type: 'choice', value: 'right', options: ['right', 'left', 'up', 'down'] },
  },
  render(props) {
    const { color } = useTheme()
    return (
      <ProgressBar
        ghost
        value={props.value}
        shield={props.shield}
        segments={props.segments}
        direction={props.direction}
        pulseBelow={0.25}
        thresholds={[
          { below: 0.5, color: color.warning },
          { below: 0.25, color: color.danger },
        ]}
        label={props.value}
        style={[
          { color: color.success },
          /up|down/.test(props.direction) ? { width: 28, height: 160 } : { width: 260 },
        ]}
      />
    )
  },
})
