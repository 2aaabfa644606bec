import { Container, type PlainStyle, type StyleProp, flattenStyle } from '@solid-hud/core'
import { type JSX, createContext, createMemo, provide, useContext } from '@solid-hud/core/reactive'

import { sciFiTheme } from './sci-fi'
import type { ActiveTheme, SurfaceName, TextRole, Theme, ThemeOverride } from './types'

const methods = {
  surface(this: ActiveTheme, name: SurfaceName): StyleProp {
    return this.surfaces[name](this)
  },
  text(this: ActiveTheme, role: TextRole): PlainStyle {
    return this.texts[role](this)
  },
}

const DEFAULT: ActiveTheme = /* @__PURE__ */ Object.assign({}, sciFiTheme, methods)

const ThemeContext = /* @__PURE__ */ createContext<ActiveTheme>()

/** The theme of the nearest `ThemeProvider`, if there is one. */
export const useProvidedTheme = (): ActiveTheme | undefined => useContext(ThemeContext)

/** The theme around the calling component, or the default one. */
export function useTheme(): ActiveTheme {
  return useProvidedTheme() ?? DEFAULT
}

type Groups = Record<string, Record<string, unknown> | undefined>

/** A theme with some changes. Styles of the same part are merged. */
export function extendTheme(base: Theme, changes: ThemeOverride): Theme {
  const theme: Groups = {}
  const groups = Object.keys(sciFiTheme)
  for (const group of groups) theme[group] = { ...(base as unknown as Groups)[group] }
  for (const [group, values] of Object.entries(changes as Groups)) {
    if (group in methods) continue
    if (!groups.includes(group))
      throw new Error(`solid-hud: a theme has no "${group}". It has ${groups.join(', ')}.`)
    for (const [key, value] of Object.entries(values ?? {}))
      if (value !== undefined) theme[group]![key] = value
  }
  for (const [widget, parts] of Object.entries(changes.parts ?? {})) {
    const merged = { ...base.parts[widget] }
    theme.parts![widget] = merged
    for (const [name, part] of Object.entries(parts ?? {})) {
      const before = merged[name]
      merged[name] =
        typeof part === 'function' || typeof before === 'function' ? part : flattenStyle([before, part])
    }
  }
  return theme as unknown as Theme
}

const isWhole = (theme: ThemeOverride): theme is Theme =>
  Object.entries(sciFiTheme).every(([group, values]) => {
    const given = (theme as Groups)[group]
    return given && Object.keys(values).every((key) => key in given)
  })

/** The props of `ThemeProvider`. */
export interface ThemeProviderProps {
  /** A whole theme, or changes to the one around it. It can change at any time. */
  theme?: ThemeOverride | undefined
  /** The components that get the theme. */
  children?: JSX.Element
}

/** Gives its descendants a theme and that theme's body text. It adds no box to the layout. */
export function ThemeProvider(props: ThemeProviderProps): JSX.Element {
  const outer = useTheme()
  const current = createMemo(() => {
    const { theme = {} } = props
    return isWhole(theme) ? theme : extendTheme(outer, theme)
  })
  const theme = { ...methods } as ActiveTheme
  for (const group of Object.keys(sciFiTheme) as (keyof Theme)[])
    Object.defineProperty(theme, group, { get: () => current()[group], enumerable: true })
  return provide(ThemeContext, theme, () => (
    <Container style={[{ display: 'contents' }, theme.text('body')]}>{props.children}</Container>
  ))
}
