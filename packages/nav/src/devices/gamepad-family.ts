import type { GamepadFamily } from './types'

const FAMILIES: readonly { family: GamepadFamily; usbVendor: number; name: RegExp }[] = [
  { family: 'steam', usbVendor: 0x28de, name: /steam|valve/i },
  { family: 'logitech', usbVendor: 0x046d, name: /logitech|logicool/i },
  { family: 'xbox', usbVendor: 0x045e, name: /x-?box|xinput/i },
  { family: 'nintendo', usbVendor: 0x057e, name: /nintendo|joy-con|^pro controller/i },
  {
    family: 'playstation',
    usbVendor: 0x054c,
    name: /playstation|dual(shock|sense)|\bps[345]\b|^wireless controller/i,
  },
]

/** The family of a pad, from its `Gamepad.id`. The vendor decides before the name, which pads borrow. */
export function gamepadFamily(id: string): GamepadFamily {
  const match = /vendor: ([\da-f]{4})|^([\da-f]{1,4})-[\da-f]{1,4}-/i.exec(id)
  const vendor = parseInt(match?.[1] ?? match?.[2] ?? '', 16)
  const found = FAMILIES.find((row) => row.usbVendor === vendor) ?? FAMILIES.find((row) => row.name.test(id))
  return found?.family ?? 'generic'
}
