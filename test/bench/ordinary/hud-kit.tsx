import type { Texture } from 'pixi.js'
import { Container, Image, ProgressBar, Text } from 'solid-hud'
import { COLORS, FONT } from '../raid/scene.mjs'
import { BAR, GAP, ICON, MAX_AMOUNT } from './look'
import type { Member } from './signals'

export const SCREEN = { flexGrow: 1, ...FONT, color: COLORS.text } as const
export const COLUMN = { gap: GAP } as const
export const ROW = { flexDirection: 'row', alignItems: 'center', gap: GAP } as const
export const SIDES = {
  flexDirection: 'row',
  justifyContent: 'space-between',
  alignItems: 'flex-start',
} as const

/** An icon, two labels that size themselves, and a bar. */
export function MemberRow(props: { member: Member; icon: Texture }) {
  return (
    <Container style={{ ...ROW, padding: 2, backgroundColor: COLORS.panel }}>
      <Image src={props.icon} style={{ width: ICON, height: ICON }} />
      <Text>{props.member.name}</Text>
      <Text>{props.member.amount()}</Text>
      <ProgressBar
        value={props.member.amount()}
        max={MAX_AMOUNT}
        style={{ ...BAR, color: COLORS.fill, backgroundColor: COLORS.track }}
      />
    </Container>
  )
}
