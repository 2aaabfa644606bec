import { Container, Image, Text, type TextProps } from '@solid-hud/core'
import { Index, type JSX, Match, Switch, split } from '@solid-hud/core/reactive'
import { useTheme } from '../theme/context'
import type { TextToken } from './tokens'

/** The props of `RichText`. */
export interface RichTextProps extends Omit<TextProps, 'children'> {
  tokens: readonly TextToken[]
}

/** The spans and inline boxes of tokens, as the children of a `Text`. */
export function Spans(props: { tokens: readonly TextToken[]; pressable: boolean }): JSX.Element {
  const theme = useTheme()
  return (
    <Index each={props.tokens}>
      {(token) => {
        const onPress = (): TextToken['onPress'] => (props.pressable ? token().onPress : undefined)
        const link = (): TextToken['style'] =>
          token().onPress && {
            color: theme.color.accent,
            textDecoration: 'underline',
            hovered: { color: theme.color.text },
            focused: { backgroundColor: theme.color.accent, color: theme.color.onAccent },
          }
        return (
          <Switch
            fallback={
              <Text id={token().id} onPress={onPress()} style={[link(), token().style]}>
                {token().text}
              </Text>
            }
          >
            <Match when={token().image}>
              <Image
                id={token().id}
                src={token().image}
                onPress={onPress()}
                style={[{ verticalAlign: 'middle' }, token().style]}
              />
            </Match>
            <Match when={token().render} keyed>
              {(render) => (
                <Container
                  id={token().id}
                  onPress={onPress()}
                  style={[{ verticalAlign: 'middle' }, token().style]}
                >
                  {render()}
                </Container>
              )}
            </Match>
          </Switch>
        )
      }}
    </Index>
  )
}

/** A paragraph from a list of tokens, for text that is put together at run time. */
export function RichText(props: RichTextProps): JSX.Element {
  const [own, rest] = split(props, ['tokens'])
  return (
    <Text {...rest}>
      <Spans tokens={own.tokens} pressable />
    </Text>
  )
}
