/** How long a font has to arrive before it is reported, in milliseconds of the HUD's clock. */
const PATIENCE_MS = 3000

interface Suspect {
  readonly list: string
  /** Says what is wrong, if anything still is. */
  readonly diagnose: () => string | undefined
  readonly patience: number
  since?: number
}

/** Reports each `fontFamily` that cannot be used, once. */
export class FontProblems {
  private readonly seen = new Set<string>()
  private readonly suspects: Suspect[] = []

  /** Reports a problem that waiting cannot mend. */
  add(list: string, problem: string): void {
    this.enlist(`${list}\n${problem}`, { list, diagnose: () => problem, patience: 0 })
  }

  /** Looks at a list again when its fonts have had time to load. */
  checkLater(list: string, diagnose: Suspect['diagnose']): void {
    this.enlist(list, { list, diagnose, patience: PATIENCE_MS })
  }

  update(time: number, report: (error: Error) => void): void {
    const { suspects } = this
    for (let index = 0; index < suspects.length; index++) {
      const suspect = suspects[index]!
      suspect.since ??= time
      if (time - suspect.since < suspect.patience) continue
      suspects.splice(index, 1)
      index--
      const problem = suspect.diagnose()
      if (problem) report(new Error(`solid-hud: fontFamily \`${suspect.list}\` cannot be used: ${problem}.`))
    }
  }

  private enlist(key: string, suspect: Suspect): void {
    if (this.seen.has(key)) return
    this.seen.add(key)
    this.suspects.push(suspect)
  }
}
