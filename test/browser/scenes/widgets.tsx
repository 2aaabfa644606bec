import '@fontsource/cinzel/700.css'
import '@fontsource/inter/400.css'
import '@fontsource/inter/500.css'
import '@fontsource/inter/700.css'
import '@fontsource/rajdhani/500.css'
import '@fontsource/rajdhani/700.css'
import { icons } from '@iconify-json/game-icons/icons.json'
import {
  Button,
  Checkbox,
  ColorPicker,
  Column,
  Container,
  ContextMenu,
  FocusRing,
  Grid,
  MultiSelect,
  NumberInput,
  Panel,
  RadioGroup,
  Row,
  ScrollView,
  Section,
  Select,
  Separator,
  Slider,
  Spinner,
  Stepper,
  Switch,
  Tabs,
  Text,
  ThemeProvider,
  Toast,
  Tooltip,
  Window,
  extendTheme,
  fantasyTheme,
  highContrastTheme,
  sciFiTheme,
  useConfirm,
} from 'solid-hud'
import { For, createSignal } from 'solid-js'
import { createStage } from './stage'

const sword = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="0 0 512 512" color="#fff">${icons.broadsword.body}</svg>`,
)}`

const Controls = () => (
  <Row align="flex-start" gap="lg" style={{ padding: 20 }}>
    <Panel style={{ width: 480 }}>
      <Tabs options={['Video', 'Audio', 'Controls', { value: 'Mods', disabled: true }]}>
        <Section title="Display">
          <Stepper label="Quality" options={['Low', 'Medium', 'High', 'Ultra']} defaultValue="High" />
          <Select label="Resolution" options={['1920 × 1080', '2560 × 1440']} defaultValue="2560 × 1440" />
          <Slider id="focus" label="Brightness" defaultValue={65} />
          <NumberInput label="Frame limit" defaultValue={144} />
          <MultiSelect label="Overlays" options={['Map', 'Ping', 'Clock']} defaultValue={['Map', 'Ping']} />
        </Section>
        <Section title="Effects" collapsible>
          <Switch label="Motion blur" />
          <Switch label="Bloom" defaultValue />
          <Checkbox label="Film grain" defaultValue />
          <Checkbox label="Ray tracing" disabled />
          <RadioGroup label="Shadows" horizontal options={['Off', 'Hard', 'Soft']} defaultValue="Soft" />
        </Section>
      </Tabs>
    </Panel>
    <Panel style={{ flex: 1 }}>
      <ColorPicker
        label="Crosshair"
        defaultValue="#e8643c"
        swatches={['#fff', '#f43', '#fc3', '#4d6', '#3bf', '#c6f']}
      />
      <Separator />
      <Grid>
        <Button variant="primary">Apply</Button>
        <Button icon={sword}>Equip</Button>
        <Button variant="danger" hold={800}>
          Delete
        </Button>
        <Button disabled>Locked</Button>
      </Grid>
      <Row justify="space-between">
        <Button size="small">Small</Button>
        <Button variant="ghost">Ghost</Button>
        <Button icon={sword} />
        <Spinner />
      </Row>
      <Button size="large" variant="primary">
        New game
      </Button>
    </Panel>
  </Row>
)

const Overlays = () => (
  <>
    <Window title="Quest log" defaultPlace={{ x: 20, y: 20, width: 380, height: 300 }}>
      <Text>The beacon on the northern ridge has gone dark. Find out why before nightfall.</Text>
      <ScrollView style={{ height: 140 }}>
        <For each={['Reach the ridge', 'Find the keeper', 'Gather oil', 'Light the beacon', 'Return']}>
          {(step, index) => <Checkbox label={step} defaultValue={index() < 2} />}
        </For>
      </ScrollView>
    </Window>
    <Column style={{ position: 'absolute', right: 20, top: 20 }}>
      <Toast open title="Level up" duration={Infinity}>
        You have a skill point to spend.
      </Toast>
      <Toast open title="Connection lost" tone="danger" duration={Infinity}>
        Trying again in 5 seconds.
      </Toast>
    </Column>
    <Row gap="xl" align="flex-start" style={{ position: 'absolute', left: 40, top: 410 }}>
      <Tooltip open content="Deals 40 damage in an arc">
        <Button icon={sword}>Cleave</Button>
      </Tooltip>
      <ContextMenu
        open={menuOpen()}
        items={[
          { label: 'Use' },
          { label: 'Split', disabled: true },
          'separator',
          { label: 'Destroy', danger: true },
        ]}
      >
        <Button>Potion</Button>
      </ContextMenu>
      <Panel style={{ width: 420, top: -150, left: 120 }}>
        <Select
          id="open"
          label="Region"
          options={['Europe', 'Americas', 'Asia', 'Oceania', 'Africa']}
          defaultValue="Americas"
        />
      </Panel>
    </Row>
  </>
)

function Question() {
  const confirm = useConfirm()
  confirm({
    title: 'Abandon run?',
    message: 'Everything you have found since the last camp will be lost.',
    cancelLabel: 'Keep playing',
    confirmLabel: 'Abandon',
    danger: true,
  })
  return <Controls />
}

const Dialog = () => (
  <>
    <Container style={{ direction: 'rtl' }}>
      <Question />
    </Container>
    <FocusRing />
  </>
)

const SHEETS = { controls: Controls, overlays: Overlays, dialog: Dialog }
const THEMES = {
  sciFi: sciFiTheme,
  // Its own body text is a system serif, which differs between machines.
  fantasy: extendTheme(fantasyTheme, { font: { body: 'Inter' } }),
  highContrast: highContrastTheme,
}
const [theme, setTheme] = createSignal(sciFiTheme)
const [menuOpen, setMenuOpen] = createSignal(false)
let stage
let dispose

/** Mounts a sheet of widgets, with keyboard focus on show. */
export async function show(sheet) {
  const faces = [
    '700 1em Cinzel',
    '400 1em Inter',
    '500 1em Inter',
    '700 1em Inter',
    '500 1em Rajdhani',
    '700 1em Rajdhani',
  ]
  await Promise.all(faces.map((face) => document.fonts.load(face)))
  stage ??= await createStage({ background: '#1d232b', reducedMotion: true })
  dispose?.()
  const Sheet = SHEETS[sheet]
  dispose = stage.hud.render(() => (
    <ThemeProvider theme={theme()}>
      <Sheet />
    </ThemeProvider>
  ))
  stage.frame()
  stage.hud.find('focus')?.focus()
  const select = stage.hud.find('open')?.bounds
  for (const type of select ? ['down', 'up', 'leave'] : [])
    stage.hud.sendPointer({ type, x: select.x + 20, y: select.y + 20 })
  setMenuOpen(true)
}

/** Switches theme while the sheet stays mounted, and returns the errors so far. */
export async function restyle(name) {
  setTheme(THEMES[name])
  stage.frame()
  const wanted = new Set([sword])
  const collect = (node) => {
    wanted.add(node.computedStyle.backgroundImage?.source ?? sword)
    node.children.forEach(collect)
  }
  collect(stage.hud.root)
  await Promise.all([...wanted].map((src) => Object.assign(new Image(), { src }).decode()))
  await stage.settle()
  return stage.errors
}
