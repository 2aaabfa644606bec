import { CheckBox as UiCheckBox, FancyButton as UiButton } from '@pixi/ui'
import { Container as Group, Graphics } from 'pixi.js'
import { Container, makeNavigable } from 'solid-hud'
import * as Ui from 'solid-hud/pixi-ui'
import { createSignal } from 'solid-js'
import { createStage } from './stage'

const box = (width, height, color) => new Graphics().roundRect(0, 0, width, height, 4).fill(color)
const log = []
window.log = log
const note = (name) => (value) =>
  log.push(typeof value === 'object' || value === undefined ? name : `${name} ${value}`)

async function running() {
  const stage = await createStage({ autoUpdate: true, background: '#223' })
  stage.app.start()
  return stage
}

/** A menu that was written for the mouse alone. */
export async function menu() {
  const { app, hud } = await running()
  const root = app.stage.addChild(new Group())
  const add = (label, y, events) => {
    const item = root.addChild(Object.assign(box(120, 30, 'teal'), { label, x: 20, y, eventMode: 'static' }))
    for (const name of events) item.on(name, note(`${label} ${name}`))
    return item
  }
  add('first', 20, ['click'])
  add('hover', 60, ['pointerover', 'pointerout', 'pointerdown', 'pointerup'])
  add('skipped', 100, ['click'])
  add('touch', 140, ['tap'])
  add('late', 180, ['pointertap']).visible = false
  add('plain', 220, [])
  const options = { skipped: { navigable: false }, touch: { priority: 1 } }
  window.game = { root, undo: makeNavigable(hud, app.stage, { describe: (object) => options[object.label] }) }
}

export async function controls() {
  const { hud } = await running()
  const [volume, setVolume] = createSignal(50)
  const [label, setLabel] = createSignal('Play')
  const [asking, setAsking] = createSignal(false)
  const views = () => ({ checked: box(24, 24, 'lime'), unchecked: box(24, 24, 'gray') })
  const textStyle = { fontSize: 14, fill: 'white' }
  const made = {}
  window.game = { setVolume, setLabel, made }
  hud.render(() => (
    <Container style={{ padding: 10, gap: 8 }}>
      <Ui.FancyButton
        id="play"
        autoFocus
        defaultView={box(120, 30, 'teal')}
        text={label()}
        onPress={() => setAsking(true)}
        instance={(control) => {
          made.play = control
        }}
      />
      <Ui.CheckBox views={views()} onCheck={note('check')} />
      <Ui.Slider
        bg={box(120, 10, 'gray')}
        fill={box(120, 10, 'lime')}
        slider={box(12, 20, 'white')}
        min={0}
        max={100}
        value={volume()}
        onChange={(value) => note('volume')(setVolume(value))}
      />
      <Ui.ProgressBar
        bg={box(120, 10, 'gray')}
        fill={box(120, 10, 'red')}
        progress={volume()}
        instance={(control) => {
          made.bar = control
        }}
      />
      <Ui.Select
        id="select"
        closedBG={box(120, 30, 'navy')}
        openBG={box(120, 90, 'navy')}
        textStyle={textStyle}
        visibleItems={2}
        onSelect={note('select')}
        items={{
          items: ['Low', 'Mid', 'High', 'Ultra'],
          width: 120,
          height: 30,
          backgroundColor: 'navy',
          hoverColor: 'blue',
          textStyle,
        }}
      />
      <Ui.Input bg={box(120, 30, 'black')} textStyle={textStyle} placeholder="Name" onEnter={note('name')} />
      <Ui.RadioGroup
        type="vertical"
        elementsMargin={4}
        items={[0, 1].map(() => new UiCheckBox({ style: views() }))}
        onChange={note('radio')}
      />
      <Ui.ScrollBox
        width={120}
        height={60}
        type="vertical"
        instance={(control) => {
          made.scroll = control
        }}
        items={[0, 1, 2, 3].map((index) => {
          const button = new UiButton({ defaultView: box(120, 30, index % 2 ? 'purple' : 'maroon') })
          button.onPress.connect(note(`row ${index}`))
          return button
        })}
      />
      <Ui.Dialog
        open={asking()}
        onClose={() => setAsking(false)}
        onSelect={note('answer')}
        background={new Group({ children: [box(200, 120, 'gray')] })}
        width={200}
        height={120}
        buttons={['Yes', 'No'].map((text) => ({ text, defaultView: box(60, 30, 'teal') }))}
      />
    </Container>
  ))
}
