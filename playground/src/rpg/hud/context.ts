import { createContext, useContext } from 'solid-js'
import type { FigureArt } from '../art/figures'
import type { InterfaceArt } from '../art/interface'
import type { Game } from '../game/game'
import type { Language } from '../words'

/** What the player can set in the pause menu. */
export interface Options {
  name: string
  language: Language
  /** Lengthens every message. No menu offers it: it is for the console and the audit. */
  pseudo?: boolean
  /** In characters a second. */
  textSpeed: number
  showsHints: boolean
}

/** What every part of the HUD reads. */
export interface Rpg {
  readonly game: Game
  readonly art: InterfaceArt & FigureArt
  readonly options: Options
  setOptions(changes: Partial<Options>): void
}

export const RpgContext = createContext<Rpg>()

export const useRpg = (): Rpg => useContext(RpgContext)!
