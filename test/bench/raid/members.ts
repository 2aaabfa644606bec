import { createSignal } from 'solid-js'
import { healthAt, nameOf } from './scene.mjs'

/** The raid as one signal for each member. `fresh` makes the members anew, for a mount. */
export function createMembers(count: number) {
  const setters: ((health: number) => void)[] = []
  return {
    fresh: () =>
      Array.from({ length: count }, (_, index) => {
        const [health, setHealth] = createSignal<number>(healthAt(index, 0))
        setters[index] = setHealth
        return { name: nameOf(index), health }
      }),
    setHealth: (index: number, health: number) => setters[index]!(health),
  }
}
