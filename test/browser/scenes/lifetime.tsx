import fc from 'fast-check'
import { Application, Graphics, Texture } from 'pixi.js'
import { Container, Image, Pixi, Portal, Text, createHud, gradient, scope } from 'solid-hud'
import { For, Index, Show, createSignal } from 'solid-js'
import { createStore, produce, unwrap } from 'solid-js/store'
import { NOTO, loadFonts } from './fonts'
import { quarters } from './paint'
import { createStage } from './stage'

export { createHud, createStage }

const pixelsOf = ({ app }) => app.renderer.extract.pixels({ target: app.stage, frame: app.screen }).pixels
const differing = (a, b) => a.reduce((count, value, index) => count + (Math.abs(value - b[index]) > 1), 0)

export async function refusal(preference) {
  const app = new Application()
  await app.init({ preference })
  return createHud({ app }).then(
    () => 'accepted',
    (error) => error.message,
  )
}

/** A little of everything that lives on the GPU. */
export async function card(options) {
  const stage = await createStage(options)
  const [color, setColor] = createSignal('navy')
  let loaded = false
  const texture = Texture.from(quarters())
  stage.hud.render(() => (
    <Container
      id="card"
      style={{
        margin: 10,
        padding: 8,
        width: 200,
        overflow: 'hidden',
        borderRadius: 12,
        backgroundColor: color(),
      }}
    >
      <Text id="label" style={{ fontFamily: 'Late, monospace', alignSelf: 'flex-start' }}>
        Will it be sharp?
      </Text>
      <Image src={texture} style={{ width: 32 }} />
      <Image
        src={quarters().toDataURL()}
        onLoad={() => {
          loaded = true
        }}
        style={{ position: 'absolute', right: 8 }}
      />
    </Container>
  ))
  await stage.settle(() => loaded)
  Object.assign(stage, { setColor, texture })
}

/** Opens and closes a panel, and counts what is alive before and after. */
export async function cycle(rounds) {
  const { hud, app, frame, settle, errors } = await createStage()
  const [open, setOpen] = createSignal(false)
  const texture = Texture.from(quarters())
  const large = quarters(400).toDataURL()
  const object = new Graphics().circle(5, 5, 5).fill('red')
  hud.render(() => (
    <Show when={open()} fallback="closed">
      <Portal>
        <Container
          focusScope={scope({ trap: true })}
          style={{
            overflow: 'hidden',
            backgroundGradient: gradient({ type: 'linear', stops: ['red', 'blue'] }),
          }}
        >
          <Text onPress={() => {}}>Open</Text>
          <Image src={texture} />
          <Image src={large} style={{ width: 300 }} />
          <Pixi object={object} />
        </Container>
      </Portal>
    </Show>
  ))
  const count = () => {
    const { layoutPasses: _, ...stats } = hud.stats()
    const listeners = ['update', 'destroy'].map((name) => texture.listenerCount(name))
    return {
      ...stats,
      listeners,
      textures: app.renderer.texture.managedTextures.filter(Boolean).length,
      children: hud.view.children.length,
    }
  }
  setOpen(true)
  await settle(() => hud.stats().quads > 7)
  const opened = count()
  setOpen(false)
  frame()
  const before = count()
  window.runCycles = (times) => {
    for (let round = 0; round < times * 2; round++) {
      setOpen(round % 2 === 0)
      if (round % 500 < 4) frame()
      else hud.update(16)
    }
    frame()
    return count()
  }
  return { opened, before, after: window.runCycles(rounds), errors }
}

/** Changes a tree at random, and after each burst counts the bytes in which it differs from a fresh mount. */
export async function mutate(seed, bursts, withArt = false) {
  await loadFonts('Aa')
  const live = await createStage()
  const fresh = await createStage()
  const textures = Array.from({ length: 36 }, (_, index) => Texture.from(quarters(8 + (index % 12) * 2)))
  const pick = fc.constantFrom
  const fade = { type: 'linear', stops: ['#fff', '#fff0'] }
  const art = {
    isolation: pick('isolate', 'auto'),
    filter: pick(
      'grayscale(1)',
      'invert(1) sepia(1)',
      'blur(1px)',
      'drop-shadow(3px 3px red) invert(1)',
      'none',
    ),
    backdropFilter: pick('invert(1)', 'none', 'none'),
    mixBlendMode: pick('add', 'multiply', 'screen', 'normal', 'normal'),
    maskImage: pick(fade, textures[0], 'none', 'none'),
    skewX: pick(0, 15),
    backgroundImage: pick(textures[1], textures[5], 'none'),
    backgroundRepeat: pick('stretch', 'repeat', 'round'),
    backgroundSlice: pick(0, 3),
    trimRight: pick(0, 0.4),
    sweep: pick(1, 0.7),
    textGradient: pick(fade, 'none'),
  }
  const style = fc.record(
    {
      width: fc.integer({ min: 10, max: 160 }),
      height: fc.integer({ min: 10, max: 90 }),
      padding: pick(0, 3, 7.5),
      flexDirection: pick('row', 'column'),
      position: pick('absolute', 'relative'),
      display: pick('flex', 'flex', 'none'),
      backgroundColor: pick('red', '#0f08', 'navy'),
      color: pick('gold', 'white'),
      fontSize: pick(11, 18),
      opacity: pick(0, 0.5, 1),
      borderWidth: pick(0, 2),
      borderRadius: pick(0, 9),
      overflow: pick('hidden', 'visible'),
      zIndex: pick(-1, 0, 1),
      translateY: pick(-400, 0, 11),
      rotate: pick(0, 20),
      scale: pick(1, 1.6),
      scrollY: pick(0, 10),
      visibility: pick('visible', 'visible', 'hidden'),
      boxShadow: pick({ color: 'cyan', blur: 4 }),
      backgroundGradient: pick(gradient({ type: 'radial', stops: ['red', 'currentColor'] })),
      ...(withArt && art),
    },
    { requiredKeys: [] },
  )
  const step = fc.record({
    kind: pick('add', 'add', 'remove', 'move', 'style', 'text', 'image'),
    a: fc.nat(),
    b: fc.nat(),
    style,
    text: fc.string({ maxLength: 30 }),
  })
  const View = (props) => (
    <Container style={[{ fontFamily: NOTO }, props.of.style]}>
      {props.of.text}
      <Show when={props.of.image >= 0}>
        <Image src={textures[props.of.image]} style={{ alignSelf: 'flex-start' }} />
      </Show>
      <For each={props.of.children}>{(child) => <View of={child} />}</For>
    </Container>
  )
  const [root, setRoot] = createStore({ style: { flexDirection: 'row', flexWrap: 'wrap' }, children: [] })
  const all = (model) => [model, ...model.children.flatMap(all)]
  const copyOf = (model) => ({ ...model, style: { ...model.style }, children: model.children.map(copyOf) })
  live.hud.render(() => <View of={root} />)
  const results = []
  for (const steps of fc.sample(fc.array(step, { minLength: 8, maxLength: 8 }), { seed, numRuns: bursts })) {
    for (const { kind, a, b, style, text } of steps) {
      setRoot(
        produce((draft) => {
          const models = all(draft)
          const model = kind === 'add' && a % 3 === 0 ? draft : models[a % models.length]
          const { children } = model
          if (kind === 'add')
            children.splice(b % (children.length + 1), 0, {
              style: { ...style },
              text,
              image: b % 48 < textures.length ? b % 48 : -1,
              children: [],
            })
          if (kind === 'remove') children.splice(b % (children.length + 1), 1)
          if (kind === 'move') children.reverse()
          if (kind === 'style' && model !== draft) model.style = { ...style }
          if (kind === 'text') model.text = text
          if (kind === 'image') model.image = b % textures.length
        }),
      )
      if (b % 2) live.frame()
    }
    live.frame()
    const dispose = fresh.hud.render(() => <View of={copyOf(unwrap(root))} />)
    fresh.frame()
    const pixels = pixelsOf(live)
    results.push({
      differing: differing(pixels, pixelsOf(fresh)),
      drawn: pixels.some(Boolean),
      batches: live.hud.stats().batches,
    })
    dispose()
  }
  return { results, errors: [...live.errors, ...fresh.errors] }
}

/** Scrolls 20,000 distinct characters through a log, beside a label that never changes. */
export async function flood() {
  const line = (index) =>
    String.fromCodePoint(...Array.from({ length: 20 }, (_, at) => 0x4e00 + index * 20 + at))
  await loadFonts(Array.from({ length: 1000 }, (_, index) => line(index)).join(''))
  const live = await createStage()
  const fresh = await createStage()
  const [first, setFirst] = createSignal(0)
  const Log = () => (
    <Container style={{ fontFamily: NOTO, fontSize: 24 }}>
      <Text>Still here 永</Text>
      <Index each={[...Array(10).keys()]}>{(row) => <Text>{line(first() + row())}</Text>}</Index>
    </Container>
  )
  live.hud.render(Log)
  let bytes = 0
  for (let index = 0; index < 1000; index += 10) {
    setFirst(index)
    if (index % 100) live.hud.update(16)
    else live.frame()
    for (const source of live.app.renderer.texture.managedTextures)
      if (source?.label === 'solid-hud atlas') bytes = Math.max(bytes, source.width * source.height * 4)
  }
  live.frame()
  fresh.hud.render(Log)
  fresh.frame()
  return { bytes, differing: differing(pixelsOf(live), pixelsOf(fresh)), errors: live.errors }
}

/** A game that logs its pointer events, under a panel and a hosted object. */
export async function overGame() {
  const { app, hud, frame } = await createStage()
  const log = []
  window.log = log
  const ground = app.stage.addChild(new Graphics().rect(0, 0, 640, 480).fill('green'))
  const hosted = new Graphics().rect(0, 0, 100, 50).fill('blue')
  for (const [name, target] of Object.entries({ ground, hosted, stage: app.stage })) {
    target.eventMode = 'static'
    target.on('pointerdown', () => log.push(name))
  }
  window.releases = []
  ground.on('pointerup', ({ global }) => releases.push(global.x))
  hud.render(() => (
    <>
      <Container
        onPress={({ source }) => log.push(source)}
        style={{ width: 100, height: 50, backgroundColor: 'red' }}
      />
      <Pixi object={hosted} style={{ width: 100 }} />
      <Container
        style={{ position: 'absolute', left: 50, top: 50, width: 50, height: 50, backgroundColor: 'black' }}
      />
    </>
  ))
  frame()
}

/** Mounts labels while the canvas throws at each measurement, and then removes them. */
export function failToMeasure(times) {
  const { hud, frame, errors } = window.stage
  const { prototype } = CanvasRenderingContext2D
  const { measureText } = prototype
  prototype.measureText = () => {
    throw new Error('no metrics')
  }
  const dispose = hud.render(() =>
    Array.from({ length: times }, () => <Text style={{ fontSize: 9 }}>broken</Text>),
  )
  frame()
  prototype.measureText = measureText
  dispose()
  frame()
  return errors.filter((message) => message.includes('measuring'))
}

/** A turned box with a border on its top only. */
export async function oneBorder() {
  const { hud, frame } = await createStage()
  hud.render(() => <Container style={{ margin: 20, width: 60, height: 60, borderTopWidth: 4, rotate: 10 }} />)
  frame()
}
