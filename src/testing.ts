export * from '@solid-hud/core/testing'
