// The widgets' own words, in English. Each group is an export of its own, so a bundle holds only those that it shows.
// Braces mark where a value goes.

export const COMMON_WORDS = {
  group: 'common',
  english: {
    confirm: 'Confirm',
    cancel: 'Cancel',
    close: 'Close',
    loading: 'Loading',
    yes: 'Yes',
    tap: 'Tap',
    ascending: 'ascending',
    descending: 'descending',
  },
}

export const KEYBOARD_WORDS = {
  group: 'keyboard',
  english: {
    keyboard: 'Keyboard',
    shift: 'Shift',
    caps: 'Caps',
    letters: 'abc',
    space: 'Space',
    delete: 'Delete',
    done: 'Done',
  },
}

export const COLOR_WORDS = {
  group: 'color',
  english: {
    hue: 'hue',
    saturation: 'saturation',
    brightness: 'brightness',
    opacity: 'opacity',
    hex: 'Hex code',
  },
}

export const WINDOW_WORDS = {
  group: 'window',
  english: {
    move: 'Move',
    resize: 'Resize',
    close: 'Close',
  },
}

export const MAP_WORDS = {
  group: 'map',
  english: {
    map: 'Map',
    north: 'N',
  },
}

export const CHAT_WORDS = {
  group: 'chat',
  english: {
    placeholder: 'Say something',
    unknownCommand: 'Unknown command /{name}.',
    tryCommands: 'Try {commands}.',
  },
}

export const DIALOGUE_WORDS = {
  group: 'dialogue',
  english: {
    dialogue: 'Dialogue',
    next: 'Continue',
    choices: 'Choices',
    history: 'History',
    speaker: '{name}: ',
  },
}

export const STATS_WORDS = {
  group: 'stats',
  english: {
    perHour: '{amount}/h',
    toGo: '{time} to go',
    done: 'Done',
  },
}

export const INVENTORY_WORDS = {
  group: 'inventory',
  english: {
    empty: 'Empty',
    missing: '{count} missing',
    extra: '{count} extra',
    ready: 'Ready',
    common: 'common',
    uncommon: 'uncommon',
    rare: 'rare',
    epic: 'epic',
    legendary: 'legendary',
  },
}

export const FORM_WORDS = {
  group: 'form',
  english: {
    apply: 'Apply',
    revert: 'Revert',
    reset: 'Reset to defaults',
    add: 'Add',
    remove: 'Remove',
    required: 'This is required.',
    invalid: 'This value is not allowed.',
    atLeast: 'The least allowed is {limit}.',
    atMost: 'The most allowed is {limit}.',
  },
}

export const CONTROLS_WORDS = {
  group: 'controls',
  english: {
    keyboard: 'Keyboard',
    mouse: 'Mouse',
    gamepad: 'Gamepad',
    unbound: 'Not bound',
    pressAny: 'Press a key or a button',
    pressKey: 'Press a key',
    pressMouse: 'Press a mouse button, or turn the wheel',
    pressPad: 'Press a button on the gamepad',
    moveStick: 'Move a stick',
    cancel: 'Cancel',
    rebind: 'Rebind',
    more: 'More',
    add: 'Add another',
    unbind: 'Unbind',
    reset: 'Reset',
    resetAll: 'Reset all',
    resetAllQuestion: 'Put every control back to its default?',
    conflictTitle: 'Already in use',
    conflict: '{binding} is used for {action}.',
    swap: 'Swap',
    replace: 'Replace',
    essential: '{action} must keep a control of its own, or the menus could not be used.',
    export: 'Export',
    import: 'Import',
    imported: 'The controls were imported.',
    importProblems: 'Problems in the file',
    close: 'Close',
  },
}

/** The built-in action sets and their actions. */
export const ACTIONS_WORDS = {
  group: 'actions',
  english: {
    basic: 'Basic',
    menu: 'Menu',
    cursor: 'Cursor',
    scroll: 'Scroll',
    up: 'Up',
    down: 'Down',
    left: 'Left',
    right: 'Right',
    focusNext: 'Focus next',
    focusPrevious: 'Focus previous',
    previousTab: 'Previous tab',
    nextTab: 'Next tab',
    activateCursor: 'Activate cursor',
    affirm: 'Affirm',
    cancel: 'Cancel',
    openContextMenu: 'Open context menu',
    hotkey: 'Hotkey {number}',
    dismissMenu: 'Dismiss menu',
    look: 'Look',
    move: 'Move',
    jump: 'Jump',
    crouch: 'Crouch',
    sprint: 'Sprint',
    primary: 'Primary',
    secondary: 'Secondary',
    previousItem: 'Previous item',
    nextItem: 'Next item',
    reload: 'Reload',
    interact: 'Interact',
    openInventory: 'Open inventory',
    openMainMenu: 'Open main menu',
    openSocialMenu: 'Open social menu',
  },
}

export const OPTIONS_WORDS = {
  group: 'options',
  english: {
    display: 'Display',
    textScale: 'Text size',
    reducedMotion: 'Reduce motion',
    subtitles: 'Subtitles',
    system: 'System',
    on: 'On',
    off: 'Off',
    player: 'Player {number}',
    vibration: 'Vibration',
    toggles: 'Toggle instead of hold',
    leftStick: 'Left stick',
    rightStick: 'Right stick',
    sensitivity: 'Sensitivity',
    curve: 'Response curve',
    invertX: 'Invert horizontally',
    invertY: 'Invert vertically',
    deadZone: 'Inner dead zone',
    outerDeadZone: 'Outer dead zone',
  },
}

/** The controls whose names are words, as `describeBinding` gives them. */
export const KEYS_WORDS = {
  group: 'keys',
  english: {
    space: 'Space',
    control: 'Ctrl',
    delete: 'Del',
    mouse: 'Mouse',
    wheel: 'Wheel',
    wheelUp: 'Wheel Up',
    wheelDown: 'Wheel Down',
    leftClick: 'Left Click',
    rightClick: 'Right Click',
    middleClick: 'Middle Click',
  },
}

/** What a translation holds. */
export interface Catalogue {
  common: typeof COMMON_WORDS.english
  keyboard: typeof KEYBOARD_WORDS.english
  color: typeof COLOR_WORDS.english
  window: typeof WINDOW_WORDS.english
  map: typeof MAP_WORDS.english
  chat: typeof CHAT_WORDS.english
  dialogue: typeof DIALOGUE_WORDS.english
  stats: typeof STATS_WORDS.english
  inventory: typeof INVENTORY_WORDS.english
  form: typeof FORM_WORDS.english
  controls: typeof CONTROLS_WORDS.english
  actions: typeof ACTIONS_WORDS.english
  options: typeof OPTIONS_WORDS.english
  keys: typeof KEYS_WORDS.english
}

/** The words of a `Form`, for translation. */
export type FormLabels = typeof FORM_WORDS.english

/** The words of a `ControlsEditor` and a `KeybindInput`, for translation. */
export type ControlsLabels = typeof CONTROLS_WORDS.english
