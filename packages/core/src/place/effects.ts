// A node's effect is a group between it and its host. A colour filter and additive blending live in that group's row,
// where the shader applies them to each quad. Anything else needs a layer, in which places and opacity start afresh.
import type { FilterPass } from '../contract/effects'
import { LinkFlag } from '../contract/quad'
import { type DataTable, NO_ROW, ROW_WORDS, RecolorRow } from '../contract/table'
import { Effect, NO_PASSES, ownEffect, spoilLayers } from '../node/groups/effect'
import { GroupLink, type Placement } from '../node/groups/placement'
import type { FilterStep, Look } from '../node/look'
import type { Node } from '../node/node'
import { snapFlag, writeStillGroup } from './groups'

/** Filled and read within one call. */
const layerLink = new GroupLink()

/** How many steps need a layer: all up to the last that does more than change colours. */
function layerSteps(steps: readonly FilterStep[]): number {
  let count = steps.length
  while (count > 0 && steps[count - 1]!.pass.kind === 'color') count--
  return count
}

function wantsEffect(node: Node): boolean {
  const { filter, backdropFilter, isolation, maskImage, mixBlendMode } = node.style.look
  if (!node.placement.shown) return false
  const isFiltered = filter.length > 0 || backdropFilter.length > 0
  return isFiltered || isolation === 'isolate' || mixBlendMode !== 'normal' || !!maskImage
}

function needsLayer(look: Readonly<Look>, isInLayer: boolean): boolean {
  if (look.isolation === 'isolate' || look.maskImage || layerSteps(look.filter)) return true
  // The shader adds a quad by giving it no alpha, which would leave a layer or a backdrop with nothing to show.
  if (look.mixBlendMode === 'add') return isInLayer || look.backdropFilter.length > 0
  return look.mixBlendMode !== 'normal'
}

function isSamePass(a: FilterPass, b: FilterPass): boolean {
  if (a === b) return true
  if (a.kind === 'renderer' || b.kind === 'renderer')
    return a.kind === 'renderer' && b.kind === 'renderer' && a.filter === b.filter
  return JSON.stringify(a) === JSON.stringify(b)
}

/** The passes of the first `count` steps. Equal ones come back as the list that was known, so nothing is drawn again. */
function passesOf(
  steps: readonly FilterStep[],
  count: number,
  known: readonly FilterPass[],
): readonly FilterPass[] {
  let isSame = count === known.length
  for (let index = 0; isSame && index < count; index++) isSame = isSamePass(steps[index]!.pass, known[index]!)
  if (isSame) return known
  return count ? steps.slice(0, count).map((step) => step.pass) : NO_PASSES
}

/** Decides what the effect needs, and has the node painted again if that has changed. */
function plan(effect: Effect, table: DataTable): void {
  const { node } = effect
  const { look } = node.style
  const { screen, queues } = node.runtime
  const outerLayer = effect.outer?.layer
  const layer = needsLayer(look, !!outerLayer) ? effect : outerLayer
  const passes = passesOf(look.filter, layerSteps(look.filter), effect.passes)
  const backdrop = passesOf(look.backdropFilter, look.backdropFilter.length, effect.backdrop)
  const masked = !!look.maskImage
  const isSame = layer === effect.layer && passes === effect.passes && backdrop === effect.backdrop
  if (!isSame || masked !== effect.masked) queues.paint.add(node)

  effect.layer = layer
  effect.passes = passes
  effect.backdrop = backdrop
  effect.masked = masked
  effect.blend = look.mixBlendMode
  effect.resolution = screen.pixelArt ? 1 : screen.pixelRatio
  effect.scale = node.placement.density / effect.resolution
  if (layer === effect) {
    if (effect.layerRow === NO_ROW) effect.layerRow = table.allocate()
  } else {
    table.free(effect.layerRow)
    effect.layerRow = NO_ROW
  }
}

/** Writes the steps of the filter that need no layer, as a chain of rows that goes on with those around it. */
function writeColors(effect: Effect, table: DataTable): boolean {
  const { rows, passes, outer } = effect
  const steps = effect.node.style.look.filter
  const count = steps.length - passes.length
  const around = outer?.recolorRow ?? NO_ROW
  while (rows.length > Math.max(1, count)) table.free(rows.pop()!)
  while (rows.length < Math.max(1, count)) rows.push(table.allocate())
  for (let index = 0; index < count; index++) {
    const { pass } = steps[passes.length + index]!
    const at = rows[index]! * ROW_WORDS
    if (pass.kind !== 'color') continue
    for (let word = 0; word < pass.matrix.length; word++)
      table.setFloat(at + RecolorRow.MATRIX + word, pass.matrix[word]!)
    table.setInteger(at + RecolorRow.NEXT, rows[index + 1] ?? around)
  }
  const first = count ? rows[0]! : around
  effect.recolorRow = effect.layer === effect ? NO_ROW : first
  return count > 0
}

/** Frees a node's own effect, if it has one. */
export function dropEffect(node: Node, table: DataTable): void {
  const placement: Placement = node.placement
  const effect = ownEffect(node)
  placement.effect = undefined
  if (!effect) return
  for (const row of effect.rows) table.free(row)
  table.free(effect.layerRow)
  spoilLayers(effect.outer)
  node.runtime.queues.paint.add(node)
  node.runtime.queues.layer.add(node)
}

/** Gives a node the effect that its style asks for. That takes over the node's link, which must be up to date. */
export function placeEffect(node: Node, outer: Effect | undefined, table: DataTable): void {
  const placement: Placement = node.placement
  const { link } = placement
  if (!wantsEffect(node)) {
    dropEffect(node, table)
    placement.effect = outer
    return
  }
  const { queues } = node.runtime
  const known: Effect | undefined = ownEffect(node)
  const effect = known ?? new Effect(node)
  if (!known) queues.paint.add(node)
  placement.effect = effect
  effect.outer = outer
  effect.snaps = link.snaps
  plan(effect, table)
  queues.layer.add(node)

  const writes = table.changed.additions
  const hasLayer = effect.layer === effect
  const recolors = writeColors(effect, table) ? LinkFlag.RECOLORS : 0
  const adds = effect.blend === 'add' && !hasLayer ? LinkFlag.ADDS : 0
  writeStillGroup(table, effect.rows[0]!, link, snapFlag(link) | recolors | adds)
  if (table.changed.additions !== writes) spoilLayers(outer)

  link.rest(hasLayer ? effect.layerRow : effect.rows[0]!, hasLayer || link.snaps)
}

/** Writes the group from which a layer's quads count. Out of view it is transparent, so they can be left in any draw call. */
export function writeLayerRow(effect: Readonly<Effect>, table: DataTable, isInView: boolean): void {
  layerLink.a = effect.scale
  layerLink.d = effect.scale
  layerLink.opacity = isInView ? 1 : 0
  writeStillGroup(table, effect.layerRow, layerLink, LinkFlag.SNAPS)
}
