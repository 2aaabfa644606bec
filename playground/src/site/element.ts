/** Makes an element with these properties and children. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** Puts text on the clipboard, and says in `status` how that went. */
export async function copy(text: string, status: Element, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    status.textContent = done
  } catch (error) {
    status.textContent = `The browser refused to copy: ${messageOf(error)}`
  }
}
