import { Container, type PlainStyle, Shape } from '@solid-hud/core'
import type { GamepadFamily } from '@solid-hud/nav'
import type { JSX } from '@solid-hud/core/reactive'
import { CENTERED } from '../authoring/over-game'
import { withAlpha } from '../theme/alpha'
import { scaled } from '../theme/scaled'
import { GIVES_WAY, type TextRoom } from '../theme/text-room'
import type { ActiveTheme } from '../theme/types'

/** One control of a prompt. `touch` stands for the screen. */
export interface ControlGlyph {
  /** Its name in bindings, such as `pad:south`, or `unbound` if the action has no control. */
  readonly control: string
  /** What the player knows it as, such as `A` or `Esc`. */
  readonly label: string
  /** The kind of pad whose art suits it. */
  readonly family: GamepadFamily
}

const XBOX_COLORS: Record<string, string> = { A: '#6fdc5a', B: '#ff6b62', X: '#58aaff', Y: '#ffd23f' }
const TURNS: Record<string, number> = { Up: 0, Right: 90, Down: 180, Left: 270 }

/** Drawn and not typed, since many fonts lack these marks. */
function playStationMark(label: string, side: number): JSX.Element {
  const style = { position: 'absolute', width: side, height: side } as const
  const pen = { style, strokeWidth: side / 6, lineCap: 'round' } as const
  if (label === '○') return <Shape {...pen} type="circle" radius={side / 2} stroke="#ff7b7b" />
  if (label === '□') return <Container style={{ ...style, borderWidth: side / 6, borderColor: '#f59be0' }} />
  if (label === '△')
    return (
      <Shape
        {...pen}
        type="triangle"
        points={[
          [side / 2, -side / 12],
          [side, side * 0.82],
          [0, side * 0.82],
        ]}
        stroke="#4fe0b6"
      />
    )
  return [0, side].map((x) => (
    <Shape
      {...pen}
      type="line"
      points={[
        [x, 0],
        [side - x, side],
      ]}
      stroke="#8fb6ff"
    />
  ))
}

function dpad(side: string, size: number, theme: ActiveTheme): JSX.Element {
  return Object.entries(TURNS).map(([name, rotate]) => (
    <Container
      style={{
        position: 'absolute',
        width: size * 0.28,
        height: size * 0.9,
        borderRadius: 1.5,
        trimBottom: 0.64,
        rotate,
        backgroundColor: !side || side === name ? theme.color.text : withAlpha(theme.color.muted, 0.45),
      }}
    />
  ))
}

function mouse(name: string, size: number, theme: ActiveTheme): JSX.Element {
  const lit = { position: 'absolute', backgroundColor: theme.color.accent } as const
  const wheel = { ...lit, top: size * 0.15, width: size * 0.16, height: size * 0.32, borderRadius: size }
  if (name === 'left' || name === 'right')
    return (
      <Container
        style={{
          ...lit,
          inset: 1,
          borderRadius: size,
          trimBottom: 0.5,
          [name === 'left' ? 'trimRight' : 'trimLeft']: 0.5,
        }}
      />
    )
  return <Container style={[wheel, name === 'move' && { backgroundColor: theme.color.muted }]} />
}

/** The share of a glyph's height that its letters take. A stick's thick rim leaves less. */
const LETTER_SHARE = 0.6
const STICK_LETTER_SHARE = 0.55

/** The box and the face of a control. The box grows with its letters under the player's text size. */
export function drawGlyph(
  { control, label, family }: ControlGlyph,
  designed: number,
  theme: ActiveTheme,
  room: TextRoom,
): { style: PlainStyle; face: JSX.Element } {
  const fontSize = Math.round(designed * LETTER_SHARE)
  const size = Math.round(designed * room.growth(fontSize))
  const [kind, name = ''] = control.split(':')
  const cap: PlainStyle = {
    ...CENTERED,
    ...GIVES_WAY,
    height: size,
    minWidth: size,
    borderWidth: 1,
    borderColor: withAlpha(theme.color.muted, 0.8),
    backgroundColor: theme.color.sunken,
    color: theme.color.text,
    fontFamily: theme.font.body,
    fontSize,
    fontWeight: 700,
    letterSpacing: 0,
    lineHeight: '100%',
    whiteSpace: 'nowrap',
    textOutline: 'none',
  }
  const round = { ...cap, width: size, borderRadius: size }
  const wide = { ...cap, paddingInline: size / 4 }
  const arrow = /^Arrow(\w+)/.exec(name)?.[1]
  const key = {
    ...wide,
    borderRadius: size / 6,
    borderBottomWidth: scaled(theme, 3),
    backgroundColor: theme.color.raised,
  }

  if (kind === 'touch')
    return {
      style: round,
      face: (
        <Container
          style={{ width: size / 2, height: size / 2, borderRadius: size, backgroundColor: 'currentColor' }}
        />
      ),
    }
  if (kind === 'mouse' && !/back|forward/.test(name))
    return { style: { ...round, minWidth: 0, width: size * 0.75 }, face: mouse(name, size, theme) }
  if (arrow) {
    const side = size * 0.38
    return {
      style: key,
      face: (
        <Shape
          type="triangle"
          points={[
            [side / 2, 0],
            [side, side],
            [0, side],
          ]}
          style={{ width: side, height: side, rotate: TURNS[arrow] }}
        />
      ),
    }
  }
  if (kind !== 'pad') return { style: key, face: label }
  if (name.startsWith('dpad'))
    return { style: { ...round, borderWidth: 0 }, face: dpad(name.slice(4), size, theme) }
  if (/Stick(?!Press)/.test(name)) {
    const towards = { Up: '↑', Down: '↓', Left: '←', Right: '→' }[name.split('Stick')[1]!] ?? ''
    return {
      style: {
        ...round,
        borderWidth: scaled(theme, 2.5),
        fontSize: Math.round(designed * STICK_LETTER_SHARE),
      },
      face: name[0]!.toUpperCase() + towards,
    }
  }
  if (name.endsWith('Trigger'))
    return {
      style: { ...wide, borderRadius: 2, borderTopLeftRadius: size / 2.5, borderTopRightRadius: size / 2.5 },
      face: label,
    }
  if (!/^(south|east|west|north)$/.test(name))
    return { style: { ...wide, borderRadius: size / 2.5 }, face: label }
  if (family === 'playstation') return { style: round, face: playStationMark(label, Math.round(size * 0.44)) }
  return {
    style: { ...round, color: (/xbox|logitech/.test(family) && XBOX_COLORS[label]) || theme.color.text },
    face: label,
  }
}
