export * from '@solid-hud/core/events'
