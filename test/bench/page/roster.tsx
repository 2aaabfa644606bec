import { Container, ProgressBar, Text } from 'solid-hud'
import { For } from 'solid-js'
import { COLORS, FONT, MAX_HEALTH, healthAt, nameOf } from '../raid/scene.mjs'

/** A list whose rows take their height from their text and their width from the screen. Four nodes a row. */
export function Roster(props: { rows: readonly number[] }) {
  return (
    <Container style={{ gap: 2, ...FONT, color: COLORS.text }}>
      <For each={props.rows}>
        {(row) => (
          <Container
            style={{
              flexDirection: 'row',
              alignItems: 'center',
              gap: 8,
              padding: 2,
              backgroundColor: COLORS.panel,
            }}
          >
            <Text style={{ width: 80 }}>{nameOf(row)}</Text>
            <ProgressBar value={healthAt(row, 0)} max={MAX_HEALTH} style={{ flexGrow: 1, height: 6 }} />
            <Text>{healthAt(row, 0)}</Text>
          </Container>
        )}
      </For>
    </Container>
  )
}

export const rowsUpTo = (length: number) => Array.from({ length }, (_, index) => index)
