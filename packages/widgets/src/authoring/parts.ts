import { Container, type NodeProps, type ParentNodeProps, type StyleProp } from '@solid-hud/core'
import { type JSX, createMemo, isProxy, untrack } from '@solid-hud/core/reactive'
import { useProvidedTheme } from '../theme/context'
import type { PartOverride, PartProps } from '../theme/types'
import { mergeNodeProps, mergeRootProps } from './merge-props'

/** The props of a widget whose parts are `root` and `Name`. */
export interface WidgetProps<Name extends string = never, State = unknown> extends NodeProps {
  /** For each named part, a style to add or a component to stand in its place. */
  parts?: { [Key in Name | 'root']?: PartOverride<State> } | undefined
}

/** The components that a widget is built from. */
export interface Parts<Name extends string> {
  /** The outer node. It receives the common props that the widget was given. */
  Root: (props: ParentNodeProps) => JSX.Element
  /** A named `Container`. */
  Part: (props: ParentNodeProps & { name: Name }) => JSX.Element
}

/** Lets the theme, and then the instance, restyle or replace each part of a widget. Replacements get `state`. */
export function createParts<Name extends string, State = unknown>(
  widget: string,
  props: WidgetProps<Name, State>,
  state?: State,
): Parts<Name> {
  const theme = useProvidedTheme()
  // With no provider and no `parts`, nothing could ever override one.
  const isPlain = !theme && !isProxy(props) && !('parts' in props)

  function render(name: Name | 'root', own: ParentNodeProps, given?: NodeProps): JSX.Element {
    if (isPlain) return Container(given ? mergeRootProps(own, given, widget) : own)
    const overrides = (): PartOverride<never>[] => [theme?.parts[widget]?.[name], props.parts?.[name]]
    const styled = mergeNodeProps(own, {
      get style() {
        return overrides().filter((part) => typeof part !== 'function') as StyleProp
      },
    })
    const merged = given ? mergeRootProps(styled, given, widget) : styled
    const replacement = createMemo(() =>
      overrides()
        .reverse()
        .find((part) => typeof part === 'function'),
    )
    return createMemo(() => {
      const Component = (replacement() ?? Container) as (part: PartProps<State>) => JSX.Element
      return untrack(() => Component(Object.assign(merged, { state: state as State })))
    }) as unknown as JSX.Element
  }

  return { Root: (own) => render('root', own, props), Part: (own) => render(own.name, own) }
}
