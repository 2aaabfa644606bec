import type { SettingsStorage } from './types'

/** From version 25, Node has the name with no working store behind it. */
function hasLocalStorage(): boolean {
  try {
    return typeof globalThis.localStorage?.getItem === 'function'
  } catch {
    // The page forbids it, which must be reported when it is used.
    return true
  }
}

/** `localStorage`, or memory where there is none. A page that forbids it throws at each use, not here. */
export function defaultStorage(): SettingsStorage {
  if (!hasLocalStorage()) {
    const items = new Map<string, string>()
    return { getItem: (key) => items.get(key), setItem: (key, text) => items.set(key, text) }
  }
  return {
    getItem: (key) => localStorage.getItem(key),
    setItem: (key, text) => localStorage.setItem(key, text),
    subscribe(listener) {
      const hear = ({ key }: StorageEvent): void => listener(key)
      globalThis.addEventListener?.('storage', hear)
      return () => globalThis.removeEventListener?.('storage', hear)
    },
  }
}
