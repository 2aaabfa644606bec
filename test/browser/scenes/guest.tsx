import { Application, ColorMatrixFilter, Graphics } from 'pixi.js'
import { Button, Container, Modal, TextInput, createHud } from 'solid-hud'
import { createSignal } from 'solid-js'

const SIZE = { width: 200, height: 150 }
const TARGET = { position: 'absolute', left: 20, top: 20, width: 10, height: 10, backgroundColor: '#f00' }
const heard = []
const guest = { heard, ColorMatrixFilter, Graphics }
window.guest = guest

/** A small game that runs by itself, and notes each action that reaches it. */
async function addGame(parent, ui, { preference = 'webgl', name = '', ...options } = {}) {
  const app = new Application()
  await app.init({ ...SIZE, preference, background: '#000' })
  app.canvas.style.display = 'block'
  parent.append(app.canvas)
  const hud = await createHud({ app, ...options })
  hud.render(ui)
  hud.update(0)
  app.render()
  hud.input.on('action', ({ action, phase }) => phase === 'press' && heard.push(name + action))
  Object.assign(guest, { app, hud })
  return app.canvas
}

/** Styles for the canvas and its parent, and where they put the middle of the target. */
const PLACEMENTS = {
  plain: ['', '', 25, 25],
  stretched: ['width:400px;height:75px', '', 50, 12.5],
  framed: ['border:20px solid;padding:30px 10px', '', 55, 75],
  letterboxed: ['width:600px;height:300px;object-fit:contain', '', 150, 50],
  cropped: ['width:400px;height:260px;object-fit:cover', '', 50, 30],
  cornered: ['width:400px;height:300px;object-fit:none;object-position:right 10px bottom 20px', '', 215, 155],
  turned: ['rotate:90deg', 'padding:50px', 200, 50],
  mirrored: ['transform:scaleX(-1)', '', 175, 25],
  skewedParent: ['', 'transform-origin:0 0;transform:scale(2) skewX(45deg)', 100, 50],
  zoomed: ['padding:10px', 'zoom:2', 70, 70],
  tilted: [
    'transform-origin:0 0;transform:translate(50px,50px) perspective(300px) translateZ(100px) rotateX(30deg)',
    '',
    90,
    85,
  ],
}

/** One small pressable square. It gives the names that `guest.place` takes. */
export async function target(options) {
  const parent = document.body.appendChild(document.createElement('div'))
  const canvas = await addGame(
    parent,
    () => <Container style={TARGET} onPress={() => heard.push('target')} />,
    options,
  )
  guest.place = (name) => {
    const [own, around, ...point] = PLACEMENTS[name]
    canvas.style.cssText = `display:block;${own}`
    parent.style.cssText = around
    return point
  }
  return Object.keys(PLACEMENTS)
}

/** A menu among a page's own controls. `home` says where the canvas is. */
export async function portal({ home = 'page', ...options } = {}) {
  document.body.style.overflow = 'visible'
  document.body.innerHTML = `
    <button id="before" style="position:absolute;left:300px">Home</button>
    <div id="page"></div><div id="open"></div><div id="closed"></div>
    <dialog id="dialog" style="margin:0;padding:0;border:0"></dialog>
    <button id="mute">Mute</button><input id="volume" type="range"><input id="search">
    <div id="news" tabindex="0" style="height:40px;overflow:auto"><p style="height:400px"></div>
    <div style="height:2000px"></div>`
  const host = document.getElementById(home)
  const [isPaused, setPaused] = createSignal(false)
  const row = { height: 40 }
  const Menu = () => (
    <Container style={{ width: 150 }}>
      <Button id="first" style={row} />
      <Button id="second" style={row} />
      <TextInput id="field" style={row} onChange={(typed) => Object.assign(guest, { typed })} />
      <Modal open={isPaused()} />
    </Container>
  )
  const canvas = await addGame(
    /open|closed/.test(home) ? host.attachShadow({ mode: home }) : host,
    Menu,
    options,
  )
  if (home === 'dialog') host.showModal()
  guest.setPaused = setPaused
  guest.focused = () => {
    const { id } = document.activeElement
    return id && id !== home ? id : guest.hud.focus.current()?.id
  }
  guest.canvas = canvas
}

/** Two games, one above the other. */
export async function pair(options) {
  for (const name of ['upper ', 'lower ']) await addGame(document.body, () => undefined, { name, ...options })
}
