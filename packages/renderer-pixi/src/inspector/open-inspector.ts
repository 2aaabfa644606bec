import { useFrame } from '@solid-hud/core'
import { type Node, runtimeOf } from '@solid-hud/core/backend'
import { onCleanup } from '@solid-hud/core/reactive'
import type { PixiHud } from '../create-hud'
import type { PixiBackend } from '../draw/pixi-backend'
import { AuditView } from './audit-view'
import { drawOverlay, nodeUnder } from './overlay'
import { type FrameRecord, recordFrames } from './recorder'
import { frameReport, inputReport, nodeReport, responderReport } from './reports'
import { createTreeView } from './tree-view'

const REFRESH_MS = 100

const section = (name: string, title: string): string =>
  `<details open><summary>${title}</summary><div id="${name}"></div></details>`

const STYLE = `
canvas { position: fixed; pointer-events: none; z-index: 2147483646 }
aside { position: fixed; inset: 0 0 0 auto; width: 340px; padding: 8px 10px; overflow: auto; z-index: 2147483647;
  background: #0c1118; color: #d5e2ec; font: 11px/1.5 ui-monospace, monospace; border-left: 1px solid #2c4256 }
aside.left { inset: 0 auto 0 0 }
summary { margin-top: 8px; color: #4de1ff; font-weight: bold; cursor: pointer }
details > div { white-space: pre; overflow: auto; max-height: 26vh; scrollbar-width: thin }
button { float: right; margin-left: 4px; font: inherit }
select { font: inherit } #audit div { white-space: normal; margin-top: 4px; cursor: pointer }
#tree div { cursor: pointer } .chosen { background: #ff5ce144 } .hidden { opacity: 0.45 }
`

/** Holds no text of the game: that is set as `textContent`. */
const MARKUP = `<canvas></canvas><aside aria-label="HUD inspector">
<button id="close">Close</button><button id="side">Side</button>
<label><input type="checkbox" id="graph"> Navigation</label> <label><input type="checkbox" id="work"> Work</label>
<br><label>Audit for <select id="profile"><option value="">nothing</option>
<option>desktop</option><option>phone</option><option>tv</option><option>steam-deck</option></select></label>
${section('audit', 'Audit')}${section('tree', 'Tree')}${section('node', 'Node')}${section('responders', 'Responders, top first')}${section('input', 'Input')}${section('frames', 'Frames that did work')}
</aside>`

/** Opens a panel over the page that shows the HUD's tree, styles, navigation, input, work and audit. Returns its close function. */
export function openInspector(hud: PixiHud): () => void {
  const root = hud.root as Node
  const { renderer } = runtimeOf(root).backend as PixiBackend
  const game = renderer.canvas as HTMLCanvasElement
  const host = game.ownerDocument.createElement('div')
  const shadow = host.attachShadow({ mode: 'open' })
  shadow.innerHTML = MARKUP
  // A strict content policy refuses a `<style>` element, but not a sheet made by script.
  const sheet = new game.ownerDocument.defaultView!.CSSStyleSheet()
  sheet.replaceSync(STYLE)
  shadow.adoptedStyleSheets = [sheet]
  const part = (id: string): HTMLInputElement => shadow.getElementById(id) as HTMLInputElement
  const overlay = shadow.querySelector('canvas')!
  const pen = overlay.getContext('2d')!
  const { frames, stop } = recordFrames(root)
  let chosen: Node | undefined
  let flashed: FrameRecord | undefined
  let waited = Infinity
  function choose(node: Node): void {
    chosen = node
  }
  const refreshTree = createTreeView(part('tree'), root, choose)
  const audit = new AuditView(hud, part('profile'), part('audit'), choose)

  function point({ clientX, clientY }: PointerEvent): void {
    const box = game.getBoundingClientRect()
    const scale = renderer.screen.width / box.width
    chosen = nodeUnder(root, (clientX - box.left) * scale, (clientY - box.top) * scale) ?? chosen
  }

  function refresh(deltaMs: number): void {
    waited += deltaMs
    if (waited < REFRESH_MS) return
    waited = 0
    refreshTree(chosen)
    audit.refresh()
    const reports = {
      node: nodeReport(chosen),
      responders: responderReport(hud),
      input: inputReport(hud),
      frames: frameReport(hud, frames),
    }
    for (const [id, lines] of Object.entries(reports))
      if (part(id).textContent !== lines.join('\n')) part(id).textContent = lines.join('\n')
    const { left, top, width, height } = game.getBoundingClientRect()
    overlay.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`
    overlay.width = renderer.screen.width
    overlay.height = renderer.screen.height
    drawOverlay(pen, {
      node: chosen,
      findings: audit.findings,
      edges: part('graph').checked ? hud.focus.graph() : [],
      frame: part('work').checked && frames[0] !== flashed ? frames[0] : undefined,
    })
    flashed = frames[0]
  }

  const close = hud.render(() => {
    game.ownerDocument.body.append(host)
    game.addEventListener('pointermove', point)
    useFrame(refresh, { afterLayout: true })
    onCleanup(() => {
      stop()
      host.remove()
      game.removeEventListener('pointermove', point)
    })
    return undefined
  })
  part('close').onclick = close
  part('side').onclick = () => shadow.querySelector('aside')!.classList.toggle('left')
  // A control that kept the page's focus would keep the keys from the game. A list keeps it until a choice is made.
  const giveKeysBack = (): void => (shadow.activeElement as HTMLElement | null)?.blur()
  shadow.addEventListener('click', () => shadow.activeElement !== part('profile') && giveKeysBack())
  shadow.addEventListener('change', giveKeysBack)
  return close
}
