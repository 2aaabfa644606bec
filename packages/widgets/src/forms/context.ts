import { type Accessor, createContext, useContext } from '@solid-hud/core/reactive'
import type { Parts } from '../authoring/parts'
import type { Errors } from './errors'
import type { FormPart } from './form-types'
import type { FormLabels } from './labels'
import type { Outline } from './outline'
import type { Places } from './places'
import type { FormNodeProps, FormTypes } from './schema'
import type { Values } from './values'

/** What the nodes of one form share. */
export interface FormState {
  outline: Accessor<Outline>
  values: Values
  errors: Errors
  places: Places
  labels: Accessor<FormLabels>
  types: Accessor<FormTypes>
  Part: Parts<FormPart>['Part']
  edit(id: string, value: unknown): void
  press(id: string | undefined, props: FormNodeProps, player: number): void
}

export const FormContext = /* @__PURE__ */ createContext<FormState>()

export const useForm = (): FormState => useContext(FormContext)!
