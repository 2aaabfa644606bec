// An edit travels in a link's fragment, which no server sees.

const PREFIX = '#code='
/** The longest code that a link may carry, in UTF-16 units. */
const MAX_LENGTH = 100_000

export function linkTo(code: string): string {
  if (code.length > MAX_LENGTH)
    throw new Error(`A link holds at most ${MAX_LENGTH.toLocaleString('en')} characters of code.`)
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte))
  return location.href.split('#')[0] + PREFIX + btoa(bytes.join(''))
}

/** The code in this page's address, if there is any. It throws if the link is damaged. */
export function sharedCode(): string | undefined {
  if (!location.hash.startsWith(PREFIX)) return undefined
  try {
    const bytes = Uint8Array.from(atob(decodeURIComponent(location.hash.slice(PREFIX.length))), (sign) =>
      sign.charCodeAt(0),
    )
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new Error('The code in this link is damaged, so this is the original example.', { cause })
  }
}
