import { createSignal } from 'solid-js'

/** The switches of the gallery, each with its choices. The first is the default. */
export const SWITCHES = {
  theme: ['sci-fi', 'fantasy', 'high contrast', 'pixel', 'plain'],
  language: ['en', 'de', 'ja', 'ar', 'pseudo', 'mirrored'],
  text: ['100%', '150%', '200%'],
  size: ['fit', '1920×1080', '1280×800', '844×390', '390×844'],
  ratio: ['device', '1', '1.5', '2', '3'],
  renderer: ['webgl', 'webgpu'],
} as const

/** Reads and writes the page's query, which is all the state that a link needs. */
export interface Address {
  get(name: string): string | undefined
  choice<Name extends keyof typeof SWITCHES>(name: Name): (typeof SWITCHES)[Name][number]
  linkTo(name: string, value: string): string
  set(name: string, value: string): void
}

export function createAddress(): Address {
  const [search, setSearch] = createSignal(location.search)
  addEventListener('popstate', () => setSearch(location.search))
  const get = (name: string): string | undefined => new URLSearchParams(search()).get(name) ?? undefined
  function linkTo(name: string, value: string): string {
    const query = new URLSearchParams(search())
    query.set(name, value)
    return `?${query}`
  }
  return {
    get,
    linkTo,
    choice: (name) => SWITCHES[name].find((choice) => choice === get(name)) ?? SWITCHES[name][0],
    set(name, value) {
      history.pushState(null, '', linkTo(name, value))
      // An application cannot change its renderer.
      if (name === 'renderer') location.reload()
      else setSearch(location.search)
    },
  }
}
