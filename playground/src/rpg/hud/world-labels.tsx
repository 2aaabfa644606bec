import { Text, WorldAnchor, useAnimate, useTheme, useTranslate } from 'solid-hud'
import { For, type JSX, Show, createSignal } from 'solid-js'
import type { News } from '../game/game'
import { PEOPLE, type Point } from '../game/map'
import type { View } from '../view'
import { useRpg } from './context'

interface Note {
  readonly news: Parameters<News>[0]
  readonly place: Point
}

/** The words that are rising from the village. */
export interface Notes {
  all(): readonly Note[]
  readonly tell: News
  remove(note: Note): void
}

const ABOVE_HEAD = { x: 0, y: -16 }
const RISING = { translateY: [0, -8, -10], opacity: [1, 1, 0] }
const RISING_MS = 1400

export function createNews(): Notes {
  const [all, setAll] = createSignal<readonly Note[]>([])
  return {
    all,
    tell: (news, { x, y }) => setAll([...all(), { news, place: { x, y } }]),
    remove: (note) => setAll(all().filter((other) => other !== note)),
  }
}

/** The name of whoever is near, and news where it happened. */
export function WorldLabels(props: { view: View; news: Notes }): JSX.Element {
  const { game } = useRpg()
  const t = useTranslate()
  const theme = useTheme()
  const animate = useAnimate()
  const textOutline = { color: theme.color.sunken, width: 1 }
  return (
    <>
      <Show when={!game.screen() && game.neighbour()}>
        {(person) => (
          <WorldAnchor target={PEOPLE[person()]} project={props.view.toScreen} offset={ABOVE_HEAD}>
            <Text style={{ textOutline }}>{t(`people.${person()}`)}</Text>
          </WorldAnchor>
        )}
      </Show>
      <For each={props.news.all()}>
        {(note) => (
          <WorldAnchor target={note.place} project={props.view.toScreen} offset={ABOVE_HEAD}>
            <Text
              ref={(node) =>
                animate(node, RISING, { duration: RISING_MS }).finished.then(() => props.news.remove(note))
              }
              style={{ textOutline, color: theme.color.accent }}
            >
              {typeof note.news === 'number' ? `+${note.news}` : t(`news.${note.news}`)}
            </Text>
          </WorldAnchor>
        )}
      </For>
    </>
  )
}
