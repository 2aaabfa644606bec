import { type Color, type Theme, colorChannels } from 'solid-hud'
import { THEMES, THEME_EXPORTS } from '../gallery/backdrop'
import { copy, element } from './element'
import { Runner } from './runner'

type Value = string | number
type Tokens = Record<string, Record<string, Value>>
type ThemeName = keyof typeof THEMES

const GROUPS = ['color', 'rarity', 'font', 'space', 'size', 'radius', 'motion'] as const
const COLOR_GROUPS: readonly string[] = ['color', 'rarity']
const CHOICES: Record<string, readonly string[]> = { shape: ['round', 'bevel'] }
const BYTE = 255
const PIXEL_ADVICE = `// Call installPixelFont() first, and give createHud these options:
// { reference: { width: 320, height: 180 }, pixelArt: true }
`

const toHex = (channels: readonly number[]): string =>
  channels
    .map((channel) =>
      Math.round(channel * BYTE)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')

const optionsOf = (names: readonly string[]): HTMLElement[] =>
  names.map((name) => element('option', {}, name))

/** A colour picker has no alpha, so the token keeps the one that it had. */
function colorInput(color: Color, onChange: (value: Value) => void): HTMLElement {
  const [red, green, blue, alpha] = colorChannels(color)
  const input = element('input', { type: 'color', value: `#${toHex([red, green, blue])}` })
  input.oninput = () => onChange(input.value + (alpha < 1 ? toHex([alpha]) : ''))
  return input
}

function plainInput(name: string, value: Value, onChange: (value: Value) => void): HTMLElement {
  if (CHOICES[name]) {
    const select = element('select', { oninput: () => onChange(select.value) }, ...optionsOf(CHOICES[name]))
    select.value = String(value)
    return select
  }
  const isNumber = typeof value === 'number'
  const input = element('input', {
    type: isNumber ? 'number' : 'text',
    min: '0',
    step: 'any',
    required: true,
    value: String(value),
  })
  input.oninput = () => input.reportValidity() && onChange(isNumber ? input.valueAsNumber : input.value)
  return input
}

function fieldsOf(
  theme: Theme,
  onChange: (group: string, name: string, value: Value) => void,
): HTMLElement[] {
  return GROUPS.map((group) => {
    const fields = Object.entries(theme[group]).map(([name, value]) => {
      const change = (next: Value): void => onChange(group, name, next)
      const input = COLOR_GROUPS.includes(group)
        ? colorInput(value as Color, change)
        : plainInput(name, value as Value, change)
      return element('label', {}, name, input)
    })
    return element('fieldset', {}, element('legend', {}, group), ...fields)
  })
}

function sourceOf(base: ThemeName, tokens: Tokens): string {
  const line = ([name, value]: [string, Value]): string => `    ${name}: ${JSON.stringify(value)},\n`
  const groups = Object.entries(tokens).map(
    ([group, values]) => `  ${group}: {\n${Object.entries(values).map(line).join('')}  },\n`,
  )
  const name = THEME_EXPORTS[base]
  const advice = `// Put <ThemeProvider theme={theme}> around your HUD.\n${base === 'pixel' ? PIXEL_ADVICE : ''}`
  return `import { extendTheme, ${name} } from 'solid-hud'\n\n${advice}export const theme = extendTheme(${name}, {\n${groups.join('')}})\n`
}

/** Fills the theme editor with a field for each token, and keeps its preview and its code in step with them. */
export function attachThemeEditor(root: HTMLElement): void {
  const base = root.querySelector<HTMLSelectElement>('[name=base]')!
  const story = root.querySelector<HTMLSelectElement>('[name=story]')!
  const code = document.querySelector('#theme-code')!
  const copyButton = document.querySelector<HTMLElement>('[name=copy]')!
  const runner = new Runner(root.querySelector('.preview')!, (message) => {
    root.querySelector('.problem')!.textContent = message
  })
  let tokens: Tokens = {}

  function update(): void {
    runner.dress({ base: base.value, tokens })
    code.textContent = sourceOf(base.value as ThemeName, tokens)
  }
  function change(group: string, name: string, value: Value): void {
    tokens = { ...tokens, [group]: { ...tokens[group], [name]: value } }
    update()
  }
  function startAgain(): void {
    tokens = {}
    root.querySelector('.tokens')!.replaceChildren(...fieldsOf(THEMES[base.value as ThemeName], change))
    update()
  }
  const showStory = (): void => runner.run(story.selectedOptions[0]!.dataset.code!)

  base.append(...optionsOf(Object.keys(THEMES)))
  base.onchange = startAgain
  story.onchange = showStory
  copyButton.onclick = () => copy(code.textContent, copyButton.nextElementSibling!, 'Copied.')
  startAgain()
  showStory()
}
