import type { GamepadFamily } from './types'

const FAMILIES: readonly (readonly [family: GamepadFamily, usbVendor: number, name: RegExp])[] = [
  ['steam', 0x28de, /steam|valve/i],
  ['logitech', 0x046d, /logitech|logicool/i],
  ['xbox', 0x045e, /x-?box|xinput/i],
  ['nintendo', 0x057e, /nintendo|joy-con|^pro controller/i],
  ['playstation', 0x054c, /playstation|dual(shock|sense)|\bps[345]\b|^wireless controller/i],
]

/** The family of a pad, from its `Gamepad.id`. The vendor decides before the name, which pads borrow. */
export function gamepadFamily(id: string): GamepadFamily {
  const match = /vendor: ([\da-f]{4})|^([\da-f]{1,4})-[\da-f]{1,4}-/i.exec(id)
  const vendor = parseInt(match?.[1] ?? match?.[2] ?? '', 16)
  const found = FAMILIES.find((row) => row[1] === vendor) ?? FAMILIES.find((row) => row[2].test(id))
  return found?.[0] ?? 'generic'
}
