import { icons } from '@iconify-json/game-icons/icons.json'
import { Container, Icon, IconProvider } from 'solid-hud'
import { createStage } from './stage'

const row = { flexDirection: 'row', flexWrap: 'wrap', height: 120, alignContent: 'flex-start' } as const

/** Mounts icons by id from a server, and gives what a test needs to watch them. */
export async function open(origin: string) {
  const stage = await createStage()
  const heard: string[] = []
  const mount = (names: string[]) =>
    stage.hud.render(() => (
      <IconProvider formats={['webp', 'png']} resolve={(name, { format }) => `${origin}/${name}.${format}`}>
        <Container style={row}>
          {names.map((name) => (
            <Icon
              id={names.length < 10 ? name : undefined}
              name={name}
              onLoad={() => heard.push(`${name} loaded`)}
              onError={() => heard.push(`${name} failed`)}
            />
          ))}
        </Container>
      </IconProvider>
    ))
  function mountSet(count: number) {
    const set = { prefix: 'game-icons', icons, width: 512, height: 512 }
    stage.hud.render(() => (
      <IconProvider sets={[set]}>
        <Container style={[row, { marginTop: 120, color: '#0f0' }]}>
          {Object.keys(icons)
            .slice(0, count)
            .map((name) => (
              <Icon name={name} onLoad={() => heard.push(name)} />
            ))}
        </Container>
      </IconProvider>
    ))
  }
  Object.assign(window, { heard, mount, mountSet })
}
