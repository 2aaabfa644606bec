import { type AuditFinding, type AuditProfile, type Hud, auditHud } from '@solid-hud/core'
import type { Node } from '@solid-hud/core/backend'

/** An audit walks the whole HUD, so it runs less often than the rest of the inspector. */
const AUDIT_MS = 500
const MOST_LISTED = 200

/** Audits a HUD while a profile is chosen, and lists the findings. A click on one chooses its node. */
export class AuditView {
  findings: readonly AuditFinding[] = []
  private due = 0

  constructor(
    private readonly hud: Hud,
    private readonly choice: HTMLElement & { value: string },
    private readonly list: HTMLElement,
    private readonly choose: (node: Node) => void,
  ) {
    choice.addEventListener('change', () => {
      this.due = 0
    })
  }

  refresh(): void {
    const { hud } = this
    if (hud.time < this.due) return
    this.due = hud.time + AUDIT_MS
    const profile = this.choice.value as AuditProfile | ''
    if (!profile) return this.show([], 'Choose a profile.')
    auditHud(hud, { profile }).then(
      (findings) => this.show(findings, `Findings: ${findings.length}`),
      (error: unknown) => this.show([], String(error)),
    )
  }

  private show(findings: readonly AuditFinding[], summary: string): void {
    this.findings = findings
    const listed = findings.slice(0, MOST_LISTED)
    const lines = [summary, ...listed.map(({ rule, message }) => `${rule}: ${message}`)]
    // Rows that were made again under the pointer would swallow its click.
    if (this.list.textContent === lines.join('')) return
    const rows = lines.map((line, index) => {
      const row = this.list.ownerDocument.createElement('div')
      row.textContent = line
      if (index) row.onclick = () => this.choose(this.findings[index - 1]!.node as Node)
      return row
    })
    this.list.replaceChildren(...rows)
  }
}
