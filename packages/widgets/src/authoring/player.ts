import { usePlayer } from '@solid-hud/core'
import type { Accessor } from '@solid-hud/core/reactive'

/** The player that a widget's props name, or else the one whose scope it is in, if any. */
export function useOwningPlayer(props: { player?: number | undefined }): Accessor<number | undefined> {
  const around = usePlayer()
  return () => props.player ?? around()
}

/** The same for a widget that always serves one player, who is 0 by default. */
export function useServedPlayer(props: { player?: number | undefined } = {}): Accessor<number> {
  const owner = useOwningPlayer(props)
  return () => owner() ?? 0
}
