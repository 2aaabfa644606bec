import type { JSX } from 'solid-js'

/** A prop that the gallery lets the reader change. */
export type Control =
  | { type: 'boolean'; value: boolean }
  | { type: 'number'; value: number; min: number; max: number; step?: number }
  | { type: 'text'; value: string }
  | { type: 'choice'; value: string; options: readonly string[] }

/** The live props that a story's controls give it. */
export type ControlValues<Controls extends Record<string, Control>> = {
  readonly [Name in keyof Controls]: Controls[Name] extends { options: readonly (infer Option)[] }
    ? Option
    : { boolean: boolean; number: number; text: string; choice: string }[Controls[Name]['type']]
}

/** The default export of a `*.story.tsx` file. */
export interface Story<Controls extends Record<string, Control> = Record<string, Control>> {
  title: string
  /** The heading that the gallery lists it under. */
  group: string
  /** Shows it as pixel art under `pixelTheme`, whichever theme is chosen. */
  theme?: 'pixel'
  controls?: Controls
  /** A component, which can be pasted into a game as it is. */
  render(props: ControlValues<Controls>): JSX.Element
}

/** Types a story's `render` from its `controls`. */
export const defineStory = <const Controls extends Record<string, Control>>(
  story: Story<Controls>,
): Story<Controls> => story
