import type { Node } from './node'

/** The live nodes by id. Several may share one, as while a screen leaves and its successor enters. */
export class Ids {
  private readonly nodes = new Map<string, Set<Node>>()

  add(node: Node, id: string | undefined): void {
    if (id !== undefined) this.nodes.set(id, (this.nodes.get(id) ?? new Set<Node>()).add(node))
  }

  remove(node: Node, id: string | undefined): void {
    const sharing = this.nodes.get(id!)
    if (sharing?.delete(node) && !sharing.size) this.nodes.delete(id!)
  }

  /** The newest node of that id, preferring one that is on screen. */
  find(id: string | undefined): Node | undefined {
    let found: Node | undefined
    for (const node of this.nodes.get(id!) ?? []) if (node.visible || !found?.visible) found = node
    return found
  }
}
