import type { InputDriver } from '@solid-hud/nav'
import type { Listeners } from '@solid-hud/nav/common'
import type { Backend } from '../contract/backend'
import type { FeedbackEvent } from '../contract/hud'
import type { Node } from '../node/node'
import type { NodeRuntime } from '../node/runtime'

/** What the pointer, focus and editing need of their HUD. */
export interface InputHost extends NodeRuntime {
  readonly root: Node
  readonly driver: InputDriver
  readonly backend: Pick<Backend, 'setCursor' | 'textEntry'>
  readonly feedback: Listeners<(event: FeedbackEvent) => void>
  /** The sum of all deltas, in milliseconds. */
  readonly time: number
  /** Applies what has been written to signals, so that the next handler sees it. */
  flush(): void
}
