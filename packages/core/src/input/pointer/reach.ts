// What a pointer can reach, given whose it is.
import type { Input } from '@solid-hud/nav'
import type { PointerInput } from '../../contract/hud'
import type { Point } from '../../contract/node'
import type { Node } from '../../node/node'
import { ownerOf } from '../players'
import { hitTest, layersOf, pathOf } from './hit-test'

const FIRST_PLAYER = [0]

/** What a pointer is over, innermost first, and the player whom it acts for there. */
interface Reached {
  readonly hit: Node | undefined
  readonly path: Node[]
  readonly player: number
}

const deviceOf = ({ pointerType = 'mouse' }: Partial<PointerInput>): string =>
  pointerType === 'mouse' ? 'mouse' : 'touch'

function covers({ bounds }: Node, { x, y }: Point): boolean {
  return x >= bounds.x && x < bounds.x + bounds.width && y >= bounds.y && y < bounds.y + bounds.height
}

/** Until the game assigns it, a mouse or a touch screen is player 0's, and the others borrow it in their own panels. */
export class Reach {
  private readonly assigned = new Set<string>()

  constructor(
    private readonly root: Node,
    private readonly input: Input,
    private readonly panelOf: (player: number) => Node | undefined,
  ) {
    input.on('assign', ({ id }) => this.assigned.add(id))
  }

  /** The players that a pointer's device drives. */
  playersOf(pointer: Partial<PointerInput>): readonly number[] {
    if (pointer.player !== undefined) return [pointer.player]
    const players = this.input.devices.find(({ id }) => id === deviceOf(pointer))?.players
    return players?.length ? players : FIRST_PLAYER
  }

  /** What a pointer is over. The path leaves out the nodes of players who cannot use it. */
  find(pointer: Point & Partial<PointerInput>): Reached {
    const players = this.playersOf(pointer)
    const isLent = pointer.player === undefined && !this.assigned.has(deviceOf(pointer))
    const hit = this.hit(pointer, players, isLent)
    const serves = (owner: number | undefined): boolean =>
      owner === undefined || isLent || players.includes(owner)
    const owner = ownerOf(hit)
    if (serves(owner)) return { hit, path: pathOf(hit), player: owner ?? players[0]! }
    return { hit, path: pathOf(hit).filter((node) => serves(ownerOf(node))), player: players[0]! }
  }

  /** The backdrop of one player's dialog stops that player's pointer alone, and never covers what is another's. */
  private hit(point: Point, players: readonly number[], isLent: boolean): Node | undefined {
    const backdrops: Node[] = []
    const stops = (backdrop: Node): boolean => {
      const owner = ownerOf(backdrop)!
      const panel = isLent && this.panelOf(owner)
      return players.includes(owner) || (!!panel && covers(panel, point))
    }
    for (const layer of layersOf(this.root)) {
      const hit = hitTest(layer, point.x, point.y)
      if (!hit) continue
      const owner = ownerOf(hit)
      if (owner === undefined) return backdrops.find(stops) ?? hit
      const isBackdrop = hit.props.focusScope?.trap
      if (!isBackdrop) return backdrops.find((backdrop) => ownerOf(backdrop) === owner) ?? hit
      if (isLent || players.includes(owner)) backdrops.push(hit)
    }
    return backdrops.find(stops)
  }
}
