import type { ActionSetDefinition } from './types'

/** The actions of menus. This set is active until the game switches. */
export const menuSet = {
  actions: {
    cursor: { type: 'vector', bindings: ['mouse:move', 'pad:leftStick'] },
    scroll: {
      type: 'vector',
      bindings: ['mouse:wheel', 'pad:rightStick'],
      up: ['key:PageUp'],
      down: ['key:PageDown'],
    },
    up: { repeat: true, bindings: ['key:ArrowUp', 'key:KeyW', 'pad:dpadUp', 'pad:leftStickUp'] },
    down: { repeat: true, bindings: ['key:ArrowDown', 'key:KeyS', 'pad:dpadDown', 'pad:leftStickDown'] },
    left: { repeat: true, bindings: ['key:ArrowLeft', 'key:KeyA', 'pad:dpadLeft', 'pad:leftStickLeft'] },
    right: { repeat: true, bindings: ['key:ArrowRight', 'key:KeyD', 'pad:dpadRight', 'pad:leftStickRight'] },
    focusNext: { repeat: true, bindings: ['key:Tab'] },
    focusPrevious: { repeat: true, bindings: ['key:Shift+key:Tab'] },
    previousTab: ['key:KeyQ', 'pad:leftShoulder'],
    nextTab: ['key:KeyE', 'pad:rightShoulder'],
    activateCursor: ['mouse:left', 'pad:south'],
    affirm: ['key:Enter', 'key:Space', 'key:NumpadEnter', 'pad:south'],
    cancel: ['key:Escape', 'key:Backspace', 'pad:east'],
    openContextMenu: ['key:ContextMenu', 'key:Shift+key:F10', 'mouse:right', 'pad:select'],
    hotkey1: ['key:Digit1', 'pad:west'],
    hotkey2: ['key:Digit2', 'pad:north'],
    hotkey3: ['key:Digit3', 'pad:leftTrigger'],
    hotkey4: ['key:Digit4', 'pad:rightTrigger'],
    dismissMenu: ['pad:start'],
  },
} as const satisfies ActionSetDefinition

/** The actions that most games need for play. */
export const basicSet = {
  actions: {
    look: { type: 'vector', bindings: ['mouse:move', 'pad:rightStick'] },
    move: {
      type: 'vector',
      bindings: ['pad:leftStick'],
      up: ['key:KeyW', 'key:ArrowUp'],
      down: ['key:KeyS', 'key:ArrowDown'],
      left: ['key:KeyA', 'key:ArrowLeft'],
      right: ['key:KeyD', 'key:ArrowRight'],
    },
    jump: ['key:Space', 'pad:south'],
    crouch: ['key:KeyC', 'pad:east'],
    sprint: ['key:Shift', 'pad:leftStickPress'],
    primary: ['mouse:left', 'pad:rightTrigger'],
    secondary: ['mouse:right', 'pad:leftTrigger'],
    previousItem: ['key:BracketLeft', 'mouse:wheelUp', 'pad:leftShoulder'],
    nextItem: ['key:BracketRight', 'mouse:wheelDown', 'pad:rightShoulder'],
    reload: ['key:KeyR', 'pad:west'],
    interact: ['key:KeyE', 'pad:north'],
    openInventory: ['key:KeyI', 'pad:select'],
    openMainMenu: ['key:Escape', 'pad:start'],
    openSocialMenu: ['key:KeyO', 'pad:rightStickPress'],
    hotkey1: ['key:Digit1', 'pad:dpadUp'],
    hotkey2: ['key:Digit2', 'pad:dpadRight'],
    hotkey3: ['key:Digit3', 'pad:dpadDown'],
    hotkey4: ['key:Digit4', 'pad:dpadLeft'],
  },
} as const satisfies ActionSetDefinition

/** The name of an action in the `menu` set. */
export type MenuAction = keyof typeof menuSet.actions

/** The name of an action in the `basic` set. */
export type BasicAction = keyof typeof basicSet.actions
