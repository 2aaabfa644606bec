// The members of `Input` as functions that take the input first. Programs rely on them, but new code needs none.
import type { CaptureOptions } from '../actions/capture'
import type { ActionSetDefinition, Bindings, Responder, ResponderOptions } from '../actions/types'
import type { CustomDevice, Device, InputMode, KeyboardLabels } from '../devices/types'
import type { Prompt } from '../labels/prompts'
import type { VirtualCursorHandle, VirtualCursorOptions } from '../navigation/virtual-cursor'
import type { ActionName, ActionSetHandle, ActionSetName, Input } from './types'

function checked(input: Input): Input {
  if (typeof input?.bindingsOf === 'function') return input
  throw new Error('solid-hud: Expected an input, such as hud.input, as the first argument.')
}

/** The same as `input.defineActionSet`. */
export function defineActionSet<Name extends string>(
  input: Input,
  name: string,
  definition: ActionSetDefinition<Name>,
): ActionSetHandle<Name> {
  return checked(input).defineActionSet(name, definition)
}

/** The same as `input.setPointerLock`. */
export function setPointerLock(input: Input, name: ActionSetName, locked: boolean): void {
  checked(input).setPointerLock(name, locked)
}

/** The same as `input.pushResponder`. */
export function pushResponder(input: Input, responder: Responder, options?: ResponderOptions): () => void {
  return checked(input).pushResponder(responder, options)
}

/** The same as `input.bindingsOf`. */
export function bindingsOf(input: Input, index?: number): Bindings {
  return checked(input).bindingsOf(index)
}

/** The same as `input.captureBinding`. */
export function captureBinding(
  input: Input,
  set: ActionSetName,
  action: string,
  options?: CaptureOptions,
): Promise<{ binding: string; conflicts: string[] } | undefined> {
  return checked(input).captureBinding(set, action, options)
}

/** The same as `input.promptsFor`. */
export function promptsFor(input: Input, action: ActionName, player?: number): Prompt[] {
  return checked(input).promptsFor(action, player)
}

/** The same as `input.describeBinding`. */
export function describeBinding(input: Input, binding: string, player?: number): Prompt {
  return checked(input).describeBinding(binding, player)
}

/** The same as `input.assignDevice`. */
export function assignDevice(input: Input, device: Device | string, to: number | readonly number[]): void {
  checked(input).assignDevice(device, to)
}

/** The same as `input.addDevice`. */
export function addDevice(input: Input, id: string, mode?: InputMode): CustomDevice {
  return checked(input).addDevice(id, mode)
}

/** The same as `input.createVirtualCursor`. */
export function createVirtualCursor(input: Input, options: VirtualCursorOptions): VirtualCursorHandle {
  return checked(input).createVirtualCursor(options)
}

/** The same as `input.keyboard`. */
export function keyboardOf(input: Input): KeyboardLabels {
  return checked(input).keyboard
}
