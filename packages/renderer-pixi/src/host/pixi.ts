import { type NodeProps, useFrame } from '@solid-hud/core'
import { bindProp, bindProps, createNode, finishNode, runtimeOf, setContent } from '@solid-hud/core/backend'
import { Container } from 'pixi.js'
import type { JSX } from '@solid-hud/core/reactive'
import { PixiBackend } from '../draw/pixi-backend'
import { Host, type PixiFit } from './host'

/** The props of `Pixi`. */
export interface PixiProps extends NodeProps {
  /** Any display object. It stays the game's: unmounting removes it and does not destroy it. */
  object: Container | undefined
  /** How it is scaled to the box; `none` by default. With no size in the style, the box takes the object's. */
  fit?: PixiFit | undefined
}

/**
 * Shows a Pixi display object in the layout, in paint order and inside its ancestors' clips.
 *
 * @example
 * ```tsx
 * <Pixi object={sprite} fit="contain" style={{ width: 96, height: 96 }} />
 * ```
 */
export function Pixi(props: PixiProps): JSX.Element {
  const node = createNode('<Pixi>', 'pixi')
  bindProps(node, props)
  // A test HUD draws nothing, so there it is a plain box.
  if (!(runtimeOf(node).backend instanceof PixiBackend)) return finishNode(node, props)
  const host = setContent(node, new Host(node))
  bindProp(props, 'object', (object) => {
    if (!object || object instanceof Container) host.setObject(object)
    else node.runtime.complain(node, 'object', 'object must be a Pixi display object')
  })
  bindProp(props, 'fit', (fit) => {
    host.fit = fit ?? 'none'
    node.runtime.queues.content.add(node)
  })
  useFrame(() => {
    if (node.visible) host.poll()
  })
  return finishNode(node, props)
}
