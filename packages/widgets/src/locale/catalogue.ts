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
    /** The button that commits the changes. */
    apply: 'Apply',
    /** The button that drops the changes not yet applied. */
    revert: 'Revert',
    /** The button that puts back the defaults. */
    reset: 'Reset to defaults',
    /** The button that adds an entry to a list field. */
    add: 'Add',
    /** The button that takes an entry from a list field. */
    remove: 'Remove',
    /** The error of a required field that is empty. */
    required: 'This is required.',
    /** The error of a refused value that has no message of its own. */
    invalid: 'This value is not allowed.',
    /** The error of a value under its minimum, which is `{limit}`. */
    atLeast: 'The least allowed is {limit}.',
    /** The error of a value over its maximum, which is `{limit}`. */
    atMost: 'The most allowed is {limit}.',
  },
}

export const CONTROLS_WORDS = {
  group: 'controls',
  english: {
    /** Heads the bindings of the keyboard. */
    keyboard: 'Keyboard',
    /** Heads the bindings of the mouse. */
    mouse: 'Mouse',
    /** Heads the bindings of the pad. */
    gamepad: 'Gamepad',
    /** Stands for a binding where there is none. */
    unbound: 'Not bound',
    /** Asks for a control of any device. */
    pressAny: 'Press a key or a button',
    /** Asks for a control of the keyboard. */
    pressKey: 'Press a key',
    /** Asks for a control of the mouse. */
    pressMouse: 'Press a mouse button, or turn the wheel',
    /** Asks for a control of the pad. */
    pressPad: 'Press a button on the gamepad',
    /** Asks for a whole stick. */
    moveStick: 'Move a stick',
    /** Leaves a dialog with nothing changed. */
    cancel: 'Cancel',
    /** The command that replaces a binding. */
    rebind: 'Rebind',
    /** The hint for a binding's menu. */
    more: 'More',
    /** The command that adds a binding to those that an action has. */
    add: 'Add another',
    /** The command that removes a binding. */
    unbind: 'Unbind',
    /** The command that puts back a default. */
    reset: 'Reset',
    /** The button that puts back every default. */
    resetAll: 'Reset all',
    /** What is asked before that is done. */
    resetAllQuestion: 'Put every control back to its default?',
    /** The title of the dialog about a control that another action has. */
    conflictTitle: 'Already in use',
    /** Says that `{binding}` belongs to `{action}`. */
    conflict: '{binding} is used for {action}.',
    /** The answer that gives the other action the old binding. */
    swap: 'Swap',
    /** The answer that takes the binding from the other action. */
    replace: 'Replace',
    /** Says why `{action}` cannot lose its control. */
    essential: '{action} must keep a control of its own, or the menus could not be used.',
    /** The button that saves the bindings as a file. */
    export: 'Export',
    /** The button that loads bindings from a file. */
    import: 'Import',
    /** Says that a file was loaded. */
    imported: 'The controls were imported.',
    /** The title of the list of a file's faults. */
    importProblems: 'Problems in the file',
    /** Dismisses a dialog that offers no choice. */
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
