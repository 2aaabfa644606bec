import { type JSX, afterMount, provideWithin } from '../reactive/index'
import { createLayer } from './layer'
import { AwakeContext } from './while-shown'

const always = (): boolean => true

/** The props of `Portal`. */
export interface PortalProps {
  /** Higher portals draw above lower ones; among equals, the newer is on top. Defaults to 1, and roots are at 0. */
  zIndex?: number | undefined
  /** What is shown above the rest. */
  children?: JSX.Element
}

/** Shows its children in a root of their own that fills the screen, outside every clip. Context still reaches them. */
export function Portal(props: PortalProps): JSX.Element {
  // It stays on show when a prepared screen around it is put away, so it does not rest with that.
  provideWithin(AwakeContext, always, () => {
    // A `Suspense` around it holds this back until its content is ready.
    createLayer(() => ({ inset: 0, zIndex: props.zIndex ?? 1 }), props, afterMount)
  })
  return undefined
}
