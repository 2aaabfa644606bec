import { type Accessor, createMemo, useContext } from '@solid-hud/core/reactive'
import { type Disguise, LocaleContext } from './context'

interface WordGroup<Words> {
  readonly group: string
  readonly english: Words
}

/** Gives one of a group's words, with its values filled in. Reactive. */
export type Say<Words> = (name: keyof Words & string, values?: Record<string, string>) => string

/** Puts values in the place of their names in braces. A value is never searched for more names. */
export const fill = (text: string, values: Record<string, string>): string =>
  text.replace(/\{(\w+)\}/g, (mark, name: string) => values[name] ?? mark)

/** A group of the widgets' words, in the language of the nearest `LocaleProvider`. */
export function useWords<Words extends Record<string, string>>({
  group,
  english,
}: WordGroup<Words>): Say<Words> {
  const locale = useContext(LocaleContext)
  return (name, values) => {
    const word = locale?.word(group, name) ?? english[name]!
    const shown = locale?.disguise ? disguised(word, locale.disguise) : word
    return values ? fill(shown, values) : shown
  }
}

function disguised(word: string, { piece, start, end }: Disguise): string {
  return start + word.replace(/(\{\w+\})|[^{]+/g, (text, mark?: string) => mark ?? piece(text)) + end
}

/** A whole group, beneath a widget's `labels` prop. */
export function useLabels<Words extends Record<string, string>>(
  words: WordGroup<Words>,
  props: { labels?: Partial<Words> | undefined },
): Accessor<Words> {
  const say = useWords(words)
  return createMemo(() => {
    const given = props.labels
    const entries = Object.keys(words.english).map((name) => [name, given?.[name] ?? say(name)])
    return Object.fromEntries(entries) as Words
  })
}
