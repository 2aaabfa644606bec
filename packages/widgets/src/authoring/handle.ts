import { unowned } from '@solid-hud/core/reactive'

/** Gives a widget's handle to its `handle` prop. Like a ref, that runs with no owner, so it can be a signal's setter. */
export function giveHandle<Handle>(
  props: { handle?: ((handle: Handle) => void) | undefined },
  handle: NoInfer<Handle>,
): void {
  unowned(() => props.handle?.(handle))
}
