import type { EditState } from '@solid-hud/nav'
import { createSignal, untrack } from '@solid-hud/core/reactive'
import { Boundaries, type Edit, editBetween } from './boundaries'
import { OBJECT, type TextToken, spliceTokens, textOf } from './tokens'

/** The most UTF-16 units in a field. An edit that would pass it is refused whole. */
export const MAX_FIELD_LENGTH = 100_000
const MAX_UNDO = 200

/** A field's content and selection at one moment. */
export interface Draft extends EditState {
  readonly tokens: readonly TextToken[]
  /** At a wrap, whether the caret stands at the end of the line above. */
  readonly upstream?: boolean | undefined
}

/** What the model asks of its widget. */
export interface EditorRules {
  readonly multiline: boolean
  readonly readOnly: boolean | undefined
  readonly maxLength: number | undefined
  readonly filter: RegExp | ((inserted: string) => string) | undefined
  /** The player or the handle changed the content. */
  onChange(tokens: readonly TextToken[], value: string): void
  onRefuse(): void
}

/** The one editing model behind every text field: content, selection, limits and history. */
export class Editor {
  readonly boundaries = new Boundaries()
  /** What to show. Reactive. While an input method composes, it may break rules that the value keeps. */
  readonly draft: () => Draft
  private readonly show: (draft: Draft) => void
  /** The last state outside any composition. */
  private settled: Draft
  private reported: readonly TextToken[]
  private readonly past: Draft[] = []
  private readonly future: Draft[] = []
  /** Where the last typed character ended, while more can join it in one step of undo. */
  private runEnd = -1

  constructor(
    tokens: readonly TextToken[],
    private readonly rules: EditorRules,
  ) {
    const value = textOf(tokens)
    this.reported = tokens
    this.settled = { tokens, value, anchor: value.length, caret: value.length }
    ;[this.draft, this.show] = createSignal(this.settled)
  }

  /** The draft, without tracking it. */
  get now(): Draft {
    return untrack(this.draft)
  }

  select(anchor: number, caret = anchor, upstream = false): void {
    const { value } = this.now
    const fit = (offset: number): number => this.boundaries.floor(value, offset || 0)
    this.runEnd = -1
    this.settle({ ...this.committed(this.now), anchor: fit(anchor), caret: fit(caret), upstream })
  }

  /** Types over the selection, within the rules. */
  type(text: string): void {
    const { anchor, caret } = this.settled
    this.commit(this.applied({ start: Math.min(anchor, caret), end: Math.max(anchor, caret), text }))
  }

  /** Deletes the selection, or the grapheme before the caret. */
  erase(): void {
    const { value, anchor, caret } = this.settled
    if (anchor === caret) this.settled = { ...this.settled, anchor: this.boundaries.step(value, caret, -1) }
    this.type('')
  }

  /** Replaces a range for the game, which only the limit on length binds. */
  replace(from: number, to: number, inserted: string | readonly TextToken[]): void {
    const { tokens, value } = this.settled
    const [start, end] = [Math.min(from, to), Math.max(from, to)].map((offset) =>
      this.boundaries.floor(value, offset),
    ) as [number, number]
    const next = spliceTokens(tokens, start, end, inserted)
    const text = textOf(next)
    if (text.length > MAX_FIELD_LENGTH) return this.rules.onRefuse()
    const caret = end + text.length - value.length
    this.runEnd = -1
    this.commit({ tokens: next, value: text, anchor: caret, caret })
  }

  /** Takes the native field's state. */
  adopt(state: EditState): void {
    const { settled } = this
    const edit = editBetween(settled.value, state.value, state.caret)
    if (state.composing) {
      const draft = { ...state, tokens: spliceTokens(settled.tokens, edit.start, edit.end, edit.text) }
      this.show(draft)
      return this.report(this.committed(draft))
    }
    const next = state.value === settled.value ? settled : this.applied(edit)
    this.commit(next.value === state.value ? { ...state, tokens: next.tokens } : next)
  }

  /** Ends any composition, keeping its text. */
  finish(): void {
    if (this.now.composing) this.commit(this.committed(this.now))
  }

  /** Takes content from the game, and keeps the caret beside the text that it was beside. */
  overwrite(tokens: readonly TextToken[]): void {
    const { now } = this
    const value = textOf(tokens)
    // The game is only handing back what the composition has produced so far.
    if (now.composing && value === textOf(this.reported)) return
    this.reported = tokens
    if (value === now.value) return this.settle({ ...now, tokens })
    const edit = editBetween(now.value, value)
    const shift = value.length - now.value.length
    const carried = (offset: number): number =>
      this.boundaries.floor(
        value,
        offset === now.value.length || offset > edit.start ? Math.max(edit.start, offset + shift) : offset,
      )
    this.settle({ tokens, value, anchor: carried(now.anchor), caret: carried(now.caret) })
  }

  /** Steps back (-1) or forwards (1) through the history. */
  travel(way: number): void {
    const [from, to] = way < 0 ? [this.past, this.future] : [this.future, this.past]
    const draft = this.rules.readOnly ? undefined : from.pop()
    if (!draft) return
    to.push(this.settled)
    this.runEnd = -1
    this.settle(draft)
    this.report(draft)
  }

  private committed(draft: Draft): Draft {
    return draft.composing
      ? this.applied(editBetween(this.settled.value, draft.value, draft.caret), true)
      : draft
  }

  /** The settled state after an edit that has been cut down to what the rules allow. */
  private applied({ start, end, text }: Edit, quiet = false): Draft {
    const { rules, settled, boundaries } = this
    const { filter, maxLength = Infinity } = rules
    const kept = settled.value.length - (end - start)
    const tooLong = text !== '' && kept + text.length > MAX_FIELD_LENGTH
    let allowed = tooLong
      ? ''
      : text.replaceAll(OBJECT, '').replace(/\r\n?|\n/g, rules.multiline ? '\n' : ' ')
    const cleaned = allowed
    if (typeof filter === 'function') allowed = allowed && filter(allowed)
    else if (filter)
      allowed = boundaries
        .split(allowed)
        .filter((grapheme) => grapheme.search(filter) >= 0)
        .join('')
    if (kept + allowed.length > maxLength) {
      const head = settled.value.slice(0, start)
      allowed = allowed.slice(
        0,
        Math.max(0, boundaries.floor(head + allowed, start + maxLength - kept) - start),
      )
    }
    const refused = rules.readOnly || (text !== '' && allowed === '')
    if ((refused || allowed.length < cleaned.length) && !quiet) rules.onRefuse()
    if (refused) return { ...settled }
    const tokens = spliceTokens(settled.tokens, start, end, allowed)
    const caret = start + allowed.length
    return { tokens, value: textOf(tokens), anchor: caret, caret }
  }

  private commit(next: Draft): void {
    const { settled, past } = this
    if (next.tokens !== settled.tokens) {
      const typed = next.value.length - settled.value.length === 1
      if (!typed || settled.caret !== this.runEnd) past.push(settled)
      if (past.length > MAX_UNDO) past.shift()
      this.future.length = 0
      this.runEnd = typed && /\S/.test(next.value[next.caret - 1] ?? '') ? next.caret : -1
    }
    this.settle(next)
    this.report(next)
  }

  private settle(draft: Draft): void {
    this.settled = draft
    this.show(draft)
  }

  private report({ tokens, value }: Draft): void {
    if (tokens === this.reported) return
    this.reported = tokens
    this.rules.onChange(tokens, value)
  }
}
