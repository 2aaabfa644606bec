import gameIcons from 'virtual:game-icons'
import { IconProvider, Minimap, useTheme, type MapMarker } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

const TERRAIN = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400" fill="none">
    <path d="M0 0h400v400H0z" fill="#22382f"/>
    <path d="M90 400C130 290 230 300 270 240S380 230 400 190" stroke="#2b5f7c" stroke-width="22"/>
    <path d="M0 230 200 200l30-200M200 200l90 200" stroke="#6d6850" stroke-width="7"/>
  </svg>`,
)}`

export default defineStory({
  title: 'Minimap',
  group: 'HUD',
  controls: {
    shape: { type: 'choice', value: 'round', options: ['round', 'square'] },
    zoom: { type: 'number', value: 1, min: 0.5, max: 3, step: 0.1 },
    rotation: { type: 'number', value: 25, min: 0, max: 360, step: 1 },
  },
  render(props) {
    const { color } = useTheme()
    const hero = { x: 0, y: 0, rotation: 25 }
    const [ping, setPing] = createSignal<MapMarker>({
      x: -40,
      y: 45,
      icon: 'position-marker',
      color: color.success,
    })
    const markers: MapMarker[] = [
      { x: 42, y: -30, color: color.danger },
      { x: 58, y: -12, color: color.danger },
      { x: -400, y: -100, icon: 'locked-chest', color: color.warning, clamp: true, label: 'Chest' },
      hero,
    ]
    return (
      <IconProvider sets={[gameIcons]}>
        <Minimap
          center={hero}
          range={100}
          image={{ src: TERRAIN, x: -200, y: -200, width: 400, height: 400 }}
          shape={props.shape}
          zoom={props.zoom}
          rotation={props.rotation}
          markers={[ping(), ...markers]}
          zones={[
            { x: -70, y: -60, width: 55, height: 70 },
            {
              points: [
                { x: 20, y: -50 },
                { x: 110, y: -70 },
                { x: 100, y: 20 },
                { x: 35, y: 5 },
              ],
              color: color.danger,
            },
          ]}
          onWorldPress={(point) => setPing({ ...ping(), ...point })}
        />
      </IconProvider>
    )
  },
})
