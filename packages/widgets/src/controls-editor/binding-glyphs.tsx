import { Container, Text, useHud } from '@solid-hud/core'
import { describeBinding } from '@solid-hud/nav'
import { type JSX, createMemo } from '@solid-hud/core/reactive'
import { type ControlGlyph, drawGlyph } from '../prompts/glyph'
import { useOwnGlyphs } from '../prompts/glyph-provider'
import { isSame } from '../settings/json'
import { useControlNames } from '../locale/control-names'
import { useTheme } from '../theme/context'
import { fittingText } from '../theme/scaled'
import { GIVES_WAY, useTextRoom } from '../theme/text-room'

/** A binding, as the glyphs of its controls. */
export function BindingGlyphs(props: { binding: string; player: number }): JSX.Element {
  const { input } = useHud()
  const theme = useTheme()
  const room = useTextRoom()
  const nameOf = useControlNames()
  const prompt = createMemo(() => describeBinding(input, props.binding, props.player), undefined, {
    equals: isSame,
  })
  const provided = useOwnGlyphs()
  function draw(glyph: ControlGlyph): JSX.Element {
    const size = fittingText(theme, Math.round(theme.size.small * 0.75))
    const own = provided?.(glyph, size)
    if (own !== undefined) return own
    const { style, face } = drawGlyph(glyph, size, theme, room)
    return <Container style={[style, { flexShrink: 1 }]}>{face}</Container>
  }
  return (
    <Container
      accessible={{
        role: 'img',
        label: prompt()
          .controls.map(({ label }) => nameOf(label))
          .join(' + '),
      }}
      style={{
        flexDirection: 'row',
        flexWrap: 'wrap',
        alignItems: 'center',
        justifyContent: 'center',
        gap: theme.space.xs,
        maxWidth: '100%',
      }}
    >
      {prompt().controls.map((control, index) => {
        return [
          index > 0 && <Text style={theme.text('caption')}>+</Text>,
          draw({ ...control, label: nameOf(control.label), family: prompt().family }),
          // The mouse's glyph cannot tell the wheel's directions apart.
          /^mouse:(wheel|middle|move)/.test(control.control) && (
            <Text style={[theme.text('caption'), GIVES_WAY, { flexShrink: 1, textAlign: 'center' }]}>
              {nameOf(control.label)}
            </Text>
          ),
        ]
      })}
    </Container>
  )
}
