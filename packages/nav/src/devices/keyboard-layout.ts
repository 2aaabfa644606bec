import { checkName } from '../input/names'
import type { KeyboardLabels, KeyboardLayout } from './types'

/** What one key says about the layout. A key that several layouts share rules out only the others. */
function deduce(code: string, key: string, current: KeyboardLayout): KeyboardLayout {
  if (/[а-яё]/.test(key)) return 'jcuken'
  if (!/^Key[A-Z]$/.test(code) || !/[a-z]/.test(key)) return current
  const pair = code.slice('Key'.length).toLowerCase() + key
  if (/qa|aq|wz|zw/.test(pair)) return 'azerty'
  if (/yz|zy/.test(pair)) return 'qwertz'
  const ruledOut = { qwerty: /^$/, jcuken: /./, azerty: /qq|aa|ww|zz|mm/, qwertz: /yy|zz/ }[current]
  return ruledOut.test(pair) ? 'qwerty' : current
}

function layoutOfLanguage(language: string): KeyboardLayout {
  if (/^(de|cs|sk|hu|sl|hr|bs)\b|-(ch|lu)$/i.test(language)) return 'qwertz'
  if (/^fr\b(?!-ca)|-be$/i.test(language)) return 'azerty'
  return /^(ru|uk|be|kk)\b/i.test(language) ? 'jcuken' : 'qwerty'
}

/** Works out the layout: a forced one, else the browser's map, else key presses, else the language. */
export class LayoutDetector implements KeyboardLabels {
  private forced: KeyboardLayout | undefined
  private detected: KeyboardLayout = 'qwerty'
  private fromBrowser = false
  private readonly characters = new Map<string, string>()

  constructor(private readonly onChange: (layout: KeyboardLayout) => void) {}

  get layout(): KeyboardLayout {
    return this.forced ?? this.detected
  }

  character(code: string): string | undefined {
    return this.forced ? undefined : this.characters.get(code)
  }

  force(layout: KeyboardLayout | undefined): void {
    if (layout !== undefined) checkName('keyboard layout', layout, ['qwerty', 'qwertz', 'azerty', 'jcuken'])
    this.forced = layout
    this.onChange(this.layout)
  }

  useLanguage(language: string): void {
    if (this.characters.size) return
    this.detected = layoutOfLanguage(language)
    this.onChange(this.layout)
  }

  useMap(map: Iterable<readonly [code: string, key: string]>): void {
    const entries = [...map]
    if (!entries.length) return
    this.characters.clear()
    this.fromBrowser = true
    this.detected = 'qwerty'
    for (const [code, key] of entries) {
      this.characters.set(code, key)
      this.detected = deduce(code, key, this.detected)
    }
    this.onChange(this.layout)
  }

  useKey(code: string, typed: string): void {
    const key = typed.toLowerCase()
    if (this.fromBrowser || key.length !== 1 || this.characters.get(code) === key) return
    const layout = deduce(code, key, this.detected)
    if (layout !== this.detected) this.characters.clear()
    this.detected = layout
    this.characters.set(code, key)
    this.onChange(this.layout)
  }
}
