import { Container, Text, useHud } from '@solid-hud/core'
import { describeBinding } from '@solid-hud/nav'
import { type JSX, createMemo } from '@solid-hud/core/reactive'
import { drawGlyph } from '../prompts/glyph'
import { isSame } from '../settings/json'
import { useTheme } from '../theme/context'

/** A binding, as the glyphs of its controls. */
export function BindingGlyphs(props: { binding: string; player: number }): JSX.Element {
  const { input } = useHud()
  const theme = useTheme()
  const prompt = createMemo(() => describeBinding(input, props.binding, props.player), undefined, {
    equals: isSame,
  })
  return (
    <Container
      accessible={{ role: 'img', label: prompt().label }}
      style={{ flexDirection: 'row', alignItems: 'center', gap: theme.space.xs }}
    >
      {prompt().controls.map((control, index) => {
        const { style, face } = drawGlyph(
          { ...control, family: prompt().family },
          Math.round(theme.size.small * 0.75),
          theme,
        )
        return [
          index > 0 && <Text style={theme.text('caption')}>+</Text>,
          <Container style={style}>{face}</Container>,
          // The mouse's glyph cannot tell the wheel's directions apart.
          /^mouse:(wheel|middle|move)/.test(control.control) && (
            <Text style={[theme.text('caption'), { whiteSpace: 'nowrap' }]}>{control.label}</Text>
          ),
        ]
      })}
    </Container>
  )
}
