import type { WidgetProps } from '../authoring/parts'
import type { FormReport, FormValues } from './infer'
import type { FormLabels } from '../locale/catalogue'
import type { FormSchema, FormTypes, FormValidator } from './schema'

type Some<Values> = Values extends readonly unknown[]
  ? Values
  : unknown extends Values
    ? unknown
    : { [Key in keyof Values]?: Some<Values[Key]> }

export type FormPart = 'field' | 'label' | 'description' | 'error' | 'actions'

/** Reads and drives a `Form`. */
export interface FormHandle<Schema extends FormSchema = FormSchema> {
  /** What is on show, edits included. Reactive. */
  readonly values: FormReport<Schema>
  /** The messages on show, by id. Reactive. */
  readonly errors: Readonly<Record<string, string>>
  /** Whether there is anything to revert. Reactive. */
  readonly isDirty: boolean
  /** Applies the edits if every rule is met, and else moves a player's focus to the first error. */
  submit(player?: number): Promise<boolean>
  /** Undoes the edits made since the form opened or was last applied. */
  revert(): void
  /** Edits every field back to its default. */
  reset(): void
}

/** The props of `Form`. `Held` is what the game holds, which can have more than the schema's values. */
export interface FormProps<
  Schema extends FormSchema = FormSchema,
  Held = FormValues<Schema>,
> extends WidgetProps<FormPart> {
  /** The fields and their layout. It can be replaced at any time. */
  schema: Schema
  /** The values, when the game holds them. Missing ones take their defaults, and others pass through. */
  value?: (Held & NoInfer<Some<FormValues<Schema>>>) | undefined
  /** The first values, when the form holds them. */
  defaultValue?: NoInfer<Some<FormReport<Schema>>> | undefined
  /** Hears all the values after each edit, or with `mode="apply"`, when they are applied. */
  onChange?: ((values: NoInfer<Held & FormReport<Schema>>) => void) | undefined
  /** Hears each edit at once, in either mode. */
  onFieldChange?: ((id: string, value: unknown) => void) | undefined
  /** A `button` was pressed. */
  onButton?: ((id: string | undefined, values: NoInfer<FormReport<Schema>>) => void) | undefined
  /** The form was applied, and met every rule. */
  onSubmit?: ((values: NoInfer<Held & FormReport<Schema>>) => void) | undefined
  /**
   * When `onChange` is called; `live` by default, which is at each edit. With `apply`, edits stay in the form until
   * they are applied and valid.
   */
  mode?: 'live' | 'apply' | undefined
  /**
   * The buttons beneath it; `['reset', 'revert', 'apply']` by default if there is something to apply and the schema
   * has no button for it, and otherwise none.
   */
  actions?: readonly ('reset' | 'revert' | 'apply')[] | undefined
  /** The game's own field types. */
  types?: FormTypes | undefined
  /** The functions that `custom` rules name. */
  validators?: Readonly<Record<string, FormValidator<NoInfer<FormValues<Schema>>>>> | undefined
  /** Its own words, for translation. */
  labels?: Partial<FormLabels> | undefined
  /** Receives an object that reads the form's values and errors, and submits, reverts or resets it. */
  handle?: ((handle: NoInfer<FormHandle<Schema>>) => void) | undefined
}
