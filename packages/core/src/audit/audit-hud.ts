import type { AuditProfile, AuditRule } from '../contract/audit'
import type { Hud } from '../contract/hud'
import type { HudNode } from '../contract/node'
import { runtimeOf } from '../frame/context'
import type { Runtime } from '../frame/runtime'
import { fitScreen } from '../frame/screen'
import { settle } from '../frame/update'
import { wordProblem } from '../node/complaints'
import { Node } from '../node/node'
import { drive } from '../reactive/index'
import { lowContrast } from './contrast'
import { smallTargets, unlabelled } from './controls'
import { LONGEST_PHONE_SIDE, PROFILES } from './profiles'
import { unreachable } from './reach'
import { offScreen } from './safe-area'
import { type Rule, type Survey, lineage, shownNodes, shownText } from './survey'
import { overflowing, smallText } from './text'

/** The options of `auditHud`. */
export interface AuditOptions {
  /** The kind of screen to judge the HUD for; `desktop` by default. */
  profile?: AuditProfile | undefined
  /** Also lists what was waived, each with its `waiver`. False by default. */
  includeWaived?: boolean | undefined
}

/** One fault. */
export interface AuditFinding {
  /** The rule that is broken. */
  readonly rule: AuditRule
  /** The node at fault. */
  readonly node: HudNode
  /** What is wrong, by how much, by whose rule, and where the node is. */
  readonly message: string
  /** The reason that it was waived for. */
  readonly waiver?: string
}

const RULES: Readonly<Record<AuditRule, Rule>> = {
  unreachable,
  'small-text': smallText,
  contrast: lowContrast,
  overflow: overflowing,
  'off-screen': offScreen,
  'small-target': smallTargets,
  unlabelled,
}

/** How much larger the HUD's `reference` would make it on the profile's screen than it is now. */
function zoomFor({ screen, screenOptions }: Runtime, name: AuditProfile): number {
  const isUpright = screen.height > screen.width
  const shorterSide = Math.min(screen.width, screen.height) * screen.scale
  // Phones come in many sizes, so a screen that could be one is judged as it is.
  if (name === 'phone' && shorterSide <= LONGEST_PHONE_SIDE) return 1
  const { width, height } = PROFILES[name].screen
  const size = name === 'phone' && isUpright ? { width: height, height: width } : { width, height }
  return fitScreen({ ...size, pixelRatio: screen.pixelRatio }, screenOptions).scale / screen.scale
}

function checkWaivers(node: Node): void {
  for (const [rule, reason] of Object.entries(node.props.waive ?? {})) {
    if (!Object.hasOwn(RULES, rule))
      node.runtime.complain(
        node,
        `waive ${rule}`,
        `"${rule}" is no rule. They are ${Object.keys(RULES).join(', ')}`,
      )
    else if (reason !== undefined && !(typeof reason === 'string' && reason))
      node.runtime.complain(node, `waive ${rule}`, `its waiver of "${rule}" needs a reason, as text`)
  }
}

function waiverOf(node: Node, rule: AuditRule): string | undefined {
  return [...lineage(node)]
    .map(({ props }) => props.waive?.[rule])
    .find((reason) => typeof reason === 'string' && reason)
}

/** Lists what a store's reviewer would object to in what is on show now. It presses nothing, and moves no focus. */
export async function auditHud(hud: Hud, options: AuditOptions = {}): Promise<AuditFinding[]> {
  const { profile = 'desktop', includeWaived } = options
  if (!(hud?.root instanceof Node)) throw new Error('solid-hud: auditHud needs a HUD as its first argument.')
  if (!Object.hasOwn(PROFILES, profile))
    throw new Error(`solid-hud: "${profile}" is no profile. They are ${Object.keys(PROFILES).join(', ')}.`)
  // A caller inside a frame, such as a handler, must let that frame end first.
  await Promise.resolve()
  const runtime = runtimeOf(hud.root)
  if (runtime.root.destroyed)
    throw new Error('solid-hud: this HUD has been destroyed, so it cannot be audited.')
  drive(() => settle(runtime))

  const nodes = shownNodes(runtime.root)
  const texts = nodes.flatMap((node) => shownText(node) ?? [])
  const survey: Survey = {
    runtime,
    profile: PROFILES[profile],
    zoom: zoomFor(runtime, profile),
    nodes,
    texts,
  }
  nodes.forEach(checkWaivers)
  const findings: AuditFinding[] = []
  for (const [rule, check] of Object.entries(RULES) as [AuditRule, Rule][]) {
    // A node has one finding for each rule, however many players or lines it troubles.
    for (const [node, problem] of new Map(check(survey))) {
      const waiver = waiverOf(node, rule)
      const finding = { rule, node, message: wordProblem(node, problem) }
      if (!waiver) findings.push(finding)
      else if (includeWaived) findings.push({ ...finding, waiver })
    }
  }
  return findings
}
