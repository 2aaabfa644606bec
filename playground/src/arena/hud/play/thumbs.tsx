import { Row, TouchButton, TouchControls, TouchStick } from 'solid-hud'
import { For, type JSX } from 'solid-js'
import type { Player } from '../../game/simulation'
import { useRoom, useWords } from '../context'
import { Ability } from './abilities'

/** The abilities lie on an arc around the fire button, within a thumb's reach. */
const ARC = [
  { id: 'dash', right: 112, bottom: 0 },
  { id: 'nova', right: 94, bottom: 72 },
  { id: 'overdrive', right: 28, bottom: 108 },
] as const
const SHORTCUTS = [
  { action: 'pause', icon: 'pause-button', label: 'Pause' },
  { action: 'inventory', icon: 'knapsack', label: 'Cargo' },
  { action: 'weaponWheel', icon: 'famas', label: 'Weapons' },
  { action: 'chat', icon: 'chat-bubble', label: 'Chat' },
]

/** The touch controls. A finger fires at the nearest enemy. */
export function Thumbs(props: { player: Player }): JSX.Element {
  const { t } = useWords()
  const { narrow, compact } = useRoom()
  const lift = (): number => (narrow() ? 76 : 8)
  return (
    <TouchControls>
      <TouchStick
        id="stick"
        action="move"
        size={128}
        style={{ position: 'absolute', left: 14, bottom: lift() }}
      />
      <TouchButton
        id="fire"
        action="fire"
        icon="crosshair"
        accessible={{ label: t('Fire') }}
        size={88}
        style={{ position: 'absolute', right: 8, bottom: lift() }}
      />
      <For each={ARC}>
        {({ id, right, bottom }) => (
          <TouchButton
            id={id}
            action={id}
            size={56}
            style={{
              position: 'absolute',
              right,
              bottom: bottom + lift(),
              borderWidth: 0,
              backgroundColor: '#0000',
            }}
          >
            <Ability player={props.player} id={id} size={54} />
          </TouchButton>
        )}
      </For>
      <Row gap={8} style={{ position: 'absolute', insetInlineStart: 0, top: compact() ? 92 : 240 }}>
        <For each={SHORTCUTS}>
          {({ action, icon, label }) => (
            <TouchButton
              id={`touch-${action}`}
              action={action}
              icon={icon}
              size={43}
              accessible={{ label: t(label) }}
            />
          )}
        </For>
      </Row>
    </TouchControls>
  )
}
