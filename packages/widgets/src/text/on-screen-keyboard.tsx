import { Text, useHud } from '@solid-hud/core'
import { type ActionEvent, keyboardOf, promptsFor } from '@solid-hud/nav'
import { Index, type JSX, Show, createMemo, createSignal } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useOwningPlayer } from '../authoring/player'
import { KEYBOARD_WORDS } from '../locale/catalogue'
import { useLabels } from '../locale/words'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { FITTED, useTextRoom } from '../theme/text-room'
import { Boundaries } from './boundaries'
import { type OnScreenLayout, onScreenLayouts } from './keyboard-layouts'

/** The props of `OnScreenKeyboard`. */
export interface OnScreenKeyboardProps extends WidgetProps<'row' | 'key' | 'hint'> {
  /** The keys to show. The layout of the player's keyboard by default. */
  layout?: OnScreenLayout | keyof typeof onScreenLayouts | undefined
  /** The words on the keys, and its name for screen readers, to translate them. */
  labels?:
    | Partial<Record<'keyboard' | 'shift' | 'caps' | 'letters' | 'space' | 'delete' | 'done', string>>
    | undefined
  /** Adds a key for a new line. False by default. */
  multiline?: boolean | undefined
  /** The player whose buttons the hints show. */
  player?: number | undefined
  /** A key was pressed. It is given the text to add. */
  onInput: (text: string) => void
  /** The player wants the last character removed. */
  onBackspace: () => void
  /** A shoulder button asks to move the caret back (-1) or on (1). */
  onMoveCaret?: ((step: number) => void) | undefined
  /** The player has finished typing. */
  onDone?: (() => void) | undefined
}

/** A hint is a little smaller than its key's word, but no smaller than a Steam Deck's review allows. */
const LEAST_HINT = 12
const KEY_GAP = 5

/** Keys to type on with a pad. West deletes, north is space, the triggers are Shift and symbols, and Start is done. */
export function OnScreenKeyboard(props: OnScreenKeyboardProps): JSX.Element {
  const { input } = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('OnScreenKeyboard', props)
  const player = useOwningPlayer(props)
  const labels = useLabels(KEYBOARD_WORDS, props)
  const room = useTextRoom()
  const boundaries = new Boundaries()
  const [shift, setShift] = createSignal<'off' | 'once' | 'locked'>('off')
  const [symbols, setSymbols] = createSignal(false)
  const layout = createMemo((): OnScreenLayout => {
    const { layout: given = keyboardOf(input).layout.toLowerCase() as 'qwerty' } = props
    return typeof given === 'string' ? (onScreenLayouts[given] ?? onScreenLayouts.qwerty) : given
  })
  const rows = createMemo(() => {
    const { rows: plain, shifted, symbols: second } = layout()
    const page = symbols() && second ? second : shift() !== 'off' && shifted ? shifted : plain
    const raise = shift() !== 'off' && page !== shifted
    return page.map((row) => boundaries.split(row).map((key) => (raise ? key.toUpperCase() : key)))
  })
  const isFull = (): boolean => !!layout().symbols

  function type(text: string): void {
    props.onInput(text)
    if (shift() === 'once') setShift('off')
  }
  const shortcuts: Record<string, () => void> = {
    hotkey1: () => props.onBackspace(),
    hotkey2: () => isFull() && props.onInput(' '),
    hotkey3: () => setShift((now) => (now === 'off' ? 'once' : now === 'once' ? 'locked' : 'off')),
    hotkey4: () => setSymbols(!symbols()),
    previousTab: () => props.onMoveCaret?.(-1),
    nextTab: () => props.onMoveCaret?.(1),
    dismissMenu: () => props.onDone?.(),
  }
  function onAction({ action, phase }: ActionEvent): boolean {
    if (phase === 'press') shortcuts[action]?.()
    return action in shortcuts
  }

  function Key(key: {
    label: string
    action?: string
    span?: number
    lit?: boolean
    first?: boolean
    onPress?: () => void
  }): JSX.Element {
    const hint = (): string | undefined =>
      key.action && input.lastDevice(player()).mode === 'gamepad'
        ? promptsFor(input, key.action, player())[0]?.label
        : undefined
    return (
      <Part
        name="key"
        autoFocus={key.first && (props.player ?? true)}
        onPress={() => (key.onPress ?? shortcuts[key.action!]!)()}
        accessible={{ label: key.label }}
        style={[
          theme.surface(key.lit ? 'primary' : 'control'),
          {
            flexGrow: key.span ?? 1,
            // A key with a word on it is as wide as that needs, and its row wraps.
            flexBasis: key.action ? 'auto' : 0,
            paddingInline: key.action ? theme.space.xs : 0,
            minWidth: key.action ? theme.size.medium : 0,
            height: room.height(theme.size.medium),
            flexDirection: 'row',
            gap: theme.space.xs + scaled(theme, 2),
            alignItems: 'center',
            justifyContent: 'center',
            whiteSpace: 'nowrap',
            fontSize: key.action ? theme.font.small : theme.font.large,
          },
        ]}
      >
        <Show when={hint()}>
          <Part
            name="hint"
            style={{
              paddingInline: scaled(theme, 4),
              borderRadius: scaled(theme, 8),
              borderWidth: 1,
              fontSize: Math.max(theme.font.small - 2, Math.min(theme.font.small, LEAST_HINT)),
              fontWeight: 700,
            }}
          >
            {hint()}
          </Part>
        </Show>
        <Text style={[FITTED, { flexShrink: 1 }]}>{key.label}</Text>
      </Part>
    )
  }
  const Row = (row: { children: JSX.Element }): JSX.Element => (
    <Part name="row" style={{ flexDirection: 'row', flexWrap: 'wrap', gap: scaled(theme, KEY_GAP) }}>
      {row.children}
    </Part>
  )

  return (
    <Root
      focusScope={{ wrap: true }}
      onAction={onAction}
      accessible={{ role: 'group', label: labels().keyboard }}
      style={[
        theme.text('body'),
        {
          gap: scaled(theme, KEY_GAP),
          width: isFull() ? scaled(theme, 580) : scaled(theme, 260),
          maxWidth: '100%',
          direction: 'ltr',
        },
      ]}
    >
      <Index each={rows()}>
        {(row, down) => (
          <Row>
            <Index each={row()}>
              {(key, across) => (
                <Key
                  label={key()}
                  first={down === Math.min(1, rows().length - 1) && !across}
                  onPress={() => type(key())}
                />
              )}
            </Index>
          </Row>
        )}
      </Index>
      <Row>
        <Show when={isFull()}>
          <Key
            label={shift() === 'locked' ? labels().caps : labels().shift}
            action="hotkey3"
            lit={shift() !== 'off'}
          />
          <Key label={symbols() ? labels().letters : '#+='} action="hotkey4" lit={symbols()} />
          <Key label={labels().space} action="hotkey2" span={1.6} />
        </Show>
        <Show when={props.multiline}>
          <Key label="¶" span={0.5} onPress={() => props.onInput('\n')} />
        </Show>
        <Key label={labels().delete} action="hotkey1" />
        <Key label={labels().done} action="dismissMenu" lit />
      </Row>
    </Root>
  )
}
