import { Container, Image, Text, type TextProps } from '@solid-hud/core'
import { type JSX, Match, Switch, split } from '@solid-hud/core/reactive'
import { Keyed } from '../identity/keyed'
import type { Identity } from '../identity/match-items'
import { useTheme } from '../theme/context'
import type { TextToken } from './tokens'
import { TypingPace, type TypingPaceProps } from './typing-pace'

/** The props of `RichText`. */
export interface RichTextProps extends Omit<TextProps, 'children'> {
  /** The pieces of the text, in order. */
  tokens: readonly TextToken[]
}

/** A link keeps its focus when text before it comes or goes, and text that is being typed keeps its span. */
const BY_CONTENT: Identity<TextToken> = {
  clues: [
    (token) => token.id,
    (token) => token,
    (token) => (token.id === undefined ? (token.render ?? token.image ?? token.text) : undefined),
  ],
  couldBecome: (before, after) => before.id === after.id && !before.onPress === !after.onPress,
}

/** The spans and inline boxes of tokens, as the children of a `Text`. */
export function Spans(props: {
  tokens: readonly TextToken[]
  pressable: boolean
  /** Shows a token that has an effect or a pace. A field gives none, so its bundle holds neither. */
  lively?: (props: TypingPaceProps) => JSX.Element
}): JSX.Element {
  const theme = useTheme()
  return (
    <Keyed each={props.tokens} by={BY_CONTENT}>
      {(token) => {
        const onPress = (): TextToken['onPress'] => (props.pressable ? token().onPress : undefined)
        const link = (): TextToken['style'] =>
          token().onPress && {
            color: theme.color.accent,
            textDecoration: 'underline',
            hovered: { color: theme.color.text },
            focused: { backgroundColor: theme.color.accent, color: theme.color.onAccent },
          }
        const isLively = (): boolean => (token().effect ?? token().pause ?? token().speed) !== undefined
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
            <Match when={isLively() && props.lively} keyed>
              {(Lively) => (
                <Lively
                  id={token().id}
                  onPress={onPress()}
                  style={[link(), token().style]}
                  effect={token().effect}
                  pause={token().pause}
                  speed={token().speed}
                >
                  {token().text}
                </Lively>
              )}
            </Match>
          </Switch>
        )
      }}
    </Keyed>
  )
}

/** A paragraph from a list of tokens, for text that is put together at run time. */
export function RichText(props: RichTextProps): JSX.Element {
  const [own, rest] = split(props, ['tokens'])
  return (
    <Text {...rest}>
      <Spans tokens={own.tokens} pressable lively={TypingPace} />
    </Text>
  )
}
