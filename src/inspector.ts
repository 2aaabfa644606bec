export * from '@solid-hud/renderer-pixi/inspector'
