declare module 'virtual:game-icons' {
  /** The icons of game-icons.net that the playground's source names. See scripts/game-icons.mjs. */
  const icons: import('solid-hud').IconSet
  export default icons
}
