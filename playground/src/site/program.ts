/** Adds to an example the lines that start a game, so that it runs as the `main.tsx` of the README's project. */
export function wholeProgram(example: string, isPixelArt: boolean): string {
  const needsIcons = example.includes('@iconify-json/game-icons')
  const advice = needsIcons ? '// This needs: npm install @iconify-json/game-icons\n' : ''
  const options = isPixelArt ? '{ app, reference: { width: 320, height: 180 }, pixelArt: true }' : '{ app }'
  const name = /export default function (\w+)/.exec(example)?.[1]
  const component = name ? example : example.replace('export default ', 'const Example = ')
  return `${advice}import * as PIXI from 'pixi.js'
import * as HUD from 'solid-hud'
${component.trimEnd()}

async function startExample() {
  const app = new PIXI.Application()
  await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true })
  document.body.append(app.canvas)
${isPixelArt ? '  HUD.installPixelFont()\n' : ''}  const hud = await HUD.createHud(${options})
  hud.render(() => (
    <HUD.ThemeProvider theme={HUD.${isPixelArt ? 'pixelTheme' : 'sciFiTheme'}}>
      <HUD.Container style={{ flexGrow: 1, alignItems: 'center', justifyContent: 'center', gap: 16 }}>
        <${name ?? 'Example'} />
      </HUD.Container>
    </HUD.ThemeProvider>
  ))
}
void startExample()
`
}
