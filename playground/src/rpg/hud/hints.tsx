import { Button, type Hint, HintBar, Row, useHud, useTranslate } from 'solid-hud'
import { Index, type JSX, Show } from 'solid-js'
import { useRpg } from './context'

/** Along the bottom: what each control does, or for a pointer, buttons that do the same. */
export function Hints(): JSX.Element {
  const { game, options } = useRpg()
  const t = useTranslate()
  const { input } = useHud()
  const actions = (): Hint[] => [
    { action: 'act', label: game.neighbour() ? t('hints.talk') : t('hints.attack'), onPress: game.act },
    { action: 'drink', label: t('hints.potion'), onPress: game.drink },
    { action: 'pause', label: t('hints.pause'), onPress: () => game.show('pause') },
  ]
  const usesPointer = (): boolean => input.mode === 'touch' || input.mode === 'mouse'
  return (
    <Row gap={3} style={{ position: 'absolute', right: 4, bottom: 3 }}>
      <Show when={usesPointer()}>
        <Index each={actions()}>
          {(hint) => (
            <Button
              id={hint().action}
              size="large"
              focusable={false}
              waive={{ unreachable: 'These show only for a pointer, and a pad has a button for each.' }}
              onPress={hint().onPress}
            >
              {hint().label}
            </Button>
          )}
        </Index>
      </Show>
      <Show when={!usesPointer() && options.showsHints}>
        <HintBar hints={[{ action: 'move', label: t('hints.move') }, ...actions()]} />
      </Show>
    </Row>
  )
}
