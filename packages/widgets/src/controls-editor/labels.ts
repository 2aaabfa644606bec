/** The words of a `ControlsEditor` and a `KeybindInput`. Braces mark where a name goes. */
export const CONTROLS_LABELS = {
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
}

/** The words of a `ControlsEditor` and a `KeybindInput`, for translation. */
export type ControlsLabels = typeof CONTROLS_LABELS

export const fill = (text: string, names: Record<string, string>): string =>
  text.replace(/\{(\w+)\}/g, (mark, name: string) => names[name] ?? mark)
