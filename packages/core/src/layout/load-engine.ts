import { type Yoga, loadYoga } from 'yoga-layout/load'

/** The smallest valid module: the magic word and the version. */
const EMPTY_MODULE = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00]

/** Left to find this out, Yoga would log two warnings and then abort with advice for its own authors. */
function checkWebAssembly(): void {
  if (typeof WebAssembly === 'undefined')
    throw new Error('solid-hud: layout needs WebAssembly, which is missing or switched off in this browser.')
  try {
    new WebAssembly.Module(new Uint8Array(EMPTY_MODULE))
  } catch (cause) {
    throw new Error(
      "solid-hud: layout needs WebAssembly, which this page's Content Security Policy forbids. " +
        "Add 'wasm-unsafe-eval' to its script-src.",
      { cause },
    )
  }
}

/** Hides `fetch` for the length of one synchronous call, so no other code can see it gone. */
function withoutFetch<T>(run: () => T): T {
  const own = Object.getOwnPropertyDescriptor(globalThis, 'fetch')
  Reflect.defineProperty(globalThis, 'fetch', { value: undefined, configurable: true })
  try {
    return run()
  } finally {
    // In a Worker, `fetch` is inherited.
    if (own) Reflect.defineProperty(globalThis, 'fetch', own)
    else Reflect.deleteProperty(globalThis, 'fetch')
  }
}

/**
 * Loads an instance of Yoga. Where there is a `fetch`, Yoga requests its own bytes from a `data:` URL, which a strict
 * content policy logs as a violation. Where there is none it decodes them itself, and it has no option for that.
 */
export async function loadEngine(): Promise<Yoga> {
  checkWebAssembly()
  return withoutFetch(loadYoga)
}
