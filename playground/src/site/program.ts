/** What an example may import beyond the README's packages, and what to tell whoever copies it. */
const NEEDS = [
  ['@iconify-json/game-icons', '// This needs: npm install @iconify-json/game-icons\n'],
  [
    "from '../rpg/",
    "// This needs the RPG's art: copy playground/src/rpg from a clone, and correct its import.\n",
  ],
] as const

/** Adds to an example the lines that start a game, so that it runs as the `main.tsx` of the README's project. */
export function wholeProgram(example: string, isPixelArt: boolean): string {
  const advice = NEEDS.flatMap(([sign, comment]) => (example.includes(sign) ? comment : [])).join('')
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
      <HUD.Container style={{ flex: 1, alignItems: 'center', justifyContent: 'center', gap: 16 }}>
        <${name ?? 'Example'} />
      </HUD.Container>
    </HUD.ThemeProvider>
  ))
}
void startExample()
`
}
