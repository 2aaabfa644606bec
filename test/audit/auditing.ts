// What the audits of the games and of the stories share.
import { expect } from 'vitest'
import { picture } from '../browser/harness'
import { WAIVERS } from './waivers'

/** The screens that everything is audited on. A phone is held both ways. */
export const DEVICES = [
  { name: 'a Steam Deck', profile: 'steam-deck', width: 1280, height: 800, input: 'pad' },
  { name: 'a phone', profile: 'phone', width: 844, height: 390, input: 'touch' },
  { name: 'an upright phone', profile: 'phone', width: 390, height: 844, input: 'touch' },
]

/** Runs in the page. Takes its clock over, and gives it the global `auditor`. `exposed` names the page's `{ app, hud }`. */
async function installAuditor(exposed) {
  const { app, hud } = window[exposed]
  // As text, since Vitest would rewrite an import of its own.
  const { auditHud } = await window.eval("import('/src/index.ts')")
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }))
  const pad = { index: 0, id: 'xinput', mapping: 'standard', buttons, axes: [0, 0, 0, 0] }
  const finger = hud.input.addDevice('audit', 'touch')
  const UNBOUND_BUTTON = 16
  navigator.getGamepads = () => [pad]
  app.stop()

  /** Lets fonts, pictures and words arrive, and fades end. */
  async function settle() {
    for (let round = 0; round < 3; round++) {
      hud.update(200)
      await document.fonts.ready
      await new Promise((resolve) => setTimeout(resolve))
    }
  }
  window.auditor = {
    settle,
    use(input) {
      for (const value of [1, 0]) {
        if (input === 'touch') finger.set('custom:audit', value)
        else buttons[UNBOUND_BUTTON] = { pressed: !!value, value }
        // A page with no pad asks for one only now and then.
        for (let frame = 0; frame < 11; frame++) hud.update(0)
      }
    },
    /** Presses the control with this id, or a node, as a player's confirm would. */
    async press(target) {
      const node = typeof target === 'string' ? hud.find(target) : target
      if (!node?.visible) throw new Error(`There is no "${target}" to press.`)
      node.focus()
      hud.update(0)
      await this.act('affirm')
    },
    async act(action) {
      for (const value of [1, 0]) {
        finger.set(`action:${action}`, value)
        hud.update(16)
      }
      await settle()
    },
    openTab(index) {
      return this.press(this.all((node) => node.accessible?.role === 'tab')[index])
    },
    /** The nodes on show that pass a test. */
    all(test, node = hud.root) {
      return [
        ...(node.visible && test(node) ? [node] : []),
        ...node.children.flatMap((child) => this.all(test, child)),
      ]
    },
    async audit({ profile, input }) {
      this.use(input)
      await settle()
      const findings = await auditHud(hud, { profile, includeWaived: true })
      return findings.map(({ rule, message, waiver }) => ({ rule, message, waiver }))
    },
    draw: () => app.render(),
  }
}

/** Waits for a page's HUD, and returns the function that audits what it shows. */
export async function prepare(page, exposed) {
  await page.waitForFunction((name) => window[name]?.hud, exposed, { timeout: 90_000 })
  await page.evaluate(installAuditor, exposed)

  return async (device, screen) => {
    const findings = await page.evaluate((on) => auditor.audit(on), device)
    // A waiver must be one that the list explains, so that none is added in passing.
    const faults = findings.filter(({ rule, waiver }) => !WAIVERS[rule]?.includes(waiver))
    if (process.env.HUD_SHOTS && new RegExp(process.env.HUD_SHOT_OF ?? '').test(screen)) {
      await page.evaluate(() => auditor.draw())
      await picture(page)
    }
    const lines = faults.map(
      ({ rule, message, waiver }) => `${rule}: ${message}${waiver ? ` (${waiver})` : ''}`,
    )
    expect.soft(lines, `${screen}, on ${device.name}\n${lines.join('\n')}\n`).toEqual([])
  }
}
