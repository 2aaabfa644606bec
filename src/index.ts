export * from '@solid-hud/core'
export * from '@solid-hud/nav'
export * from '@solid-hud/renderer-pixi'
export * from '@solid-hud/widgets'
