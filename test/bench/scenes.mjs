// The scenes that several contenders draw. Each has a folder, with a `contest` that gives them the same cases.
import { screenFor } from './raid/scene.mjs'

export const SCREEN = { width: 1280, height: 720, resolution: 1 }

/**
 * `count` is the scene's usual size, and `nodes` how many each unit of it has. `peers` run beside ours by default.
 * Ours also runs at ten times the size, where the scene has one.
 */
export const SCENES = [
  {
    name: 'rows',
    contest: 'ordinary/rows/contest.ts',
    count: 200,
    nodes: 6,
    peers: ['pixi-layout', 'solid-dom'],
  },
  { name: 'mmo', contest: 'ordinary/mmo/contest.ts', count: 40, peers: ['pixi-layout', 'solid-dom'] },
  { name: 'menu', contest: 'ordinary/menu/contest.tsx', peers: ['prepared'] },
  {
    name: 'raid',
    contest: 'raid/contest.ts',
    count: 200,
    nodes: 7,
    peers: ['pixi-layout-eager', 'limit'],
    screenFor,
  },
]
