import { watchedEngineOf } from '../input/engine-of'
import { checkName } from '../input/names'
import type { Input } from '../input/types'
import type { KeyboardLabels, KeyboardLayout } from './types'

/** What the platform says of the keyboard: a language tag, the browser's map of its keys, or a key that was typed. */
export type LayoutEvidence =
  | string
  | Iterable<readonly [code: string, key: string]>
  | { code: string; key: string }

/** The labels of the player's keys. In a HUD, the call is reactive. */
export function keyboardOf(input: Input): KeyboardLabels {
  const engine = watchedEngineOf(input)
  engine.layout ??= new LayoutDetector(engine.layoutEvidence.values(), (layout) =>
    engine.events.emit('layout', layout),
  )
  return engine.layout
}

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

  private readonly onChange: ((layout: KeyboardLayout) => void) | undefined

  /** What came `earlier` is no change to anyone, since nobody could ask until now. */
  constructor(earlier: Iterable<LayoutEvidence>, onChange: (layout: KeyboardLayout) => void) {
    for (const evidence of earlier) this.learn(evidence)
    this.onChange = onChange
  }

  get layout(): KeyboardLayout {
    return this.forced ?? this.detected
  }

  character(code: string): string | undefined {
    return this.forced ? undefined : this.characters.get(code)
  }

  force(layout: KeyboardLayout | undefined): void {
    if (layout !== undefined) checkName('keyboard layout', layout, ['qwerty', 'qwertz', 'azerty', 'jcuken'])
    this.forced = layout
    this.onChange?.(this.layout)
  }

  learn(evidence: LayoutEvidence): void {
    if (typeof evidence === 'string') this.useLanguage(evidence)
    else if ('code' in evidence) this.useKey(evidence.code, evidence.key)
    else this.useMap(evidence)
  }

  private useLanguage(language: string): void {
    if (this.characters.size) return
    this.detected = layoutOfLanguage(language)
    this.onChange?.(this.layout)
  }

  private useMap(map: Iterable<readonly [code: string, key: string]>): void {
    const entries = [...map]
    if (!entries.length) return
    this.characters.clear()
    this.fromBrowser = true
    this.detected = 'qwerty'
    for (const [code, key] of entries) {
      this.characters.set(code, key)
      this.detected = deduce(code, key, this.detected)
    }
    this.onChange?.(this.layout)
  }

  private useKey(code: string, typed: string): void {
    const key = typed.toLowerCase()
    if (this.fromBrowser || key.length !== 1 || this.characters.get(code) === key) return
    const layout = deduce(code, key, this.detected)
    if (layout !== this.detected) this.characters.clear()
    this.detected = layout
    this.characters.set(code, key)
    this.onChange?.(this.layout)
  }
}
