import { type Accessor, type JSX, createContext, useContext } from '@solid-hud/core/reactive'
import type { Parts } from '../authoring/parts'
import type { Errors } from './errors'
import type { FormPart } from './form-types'
import type { FormLabels } from '../locale/catalogue'
import type { Outline } from './outline'
import type { Places } from './places'
import type { FormNode, FormNodeProps, FormTypes } from './schema'
import type { Values } from './values'

/** The props of the control for one node. */
export interface ControlProps {
  node: FormNode
  id?: string | undefined
  label?: string | undefined
  value: unknown
  error?: string | undefined
  onChange(value: unknown): void
}

/** What the nodes of one form share. */
export interface FormState {
  outline: Accessor<Outline>
  values: Values
  errors: Errors
  places: Places
  labels: Accessor<FormLabels>
  types: Accessor<FormTypes>
  Part: Parts<FormPart>['Part']
  /** Lists and tables are controls that hold controls, so they find this here. */
  Control: (props: ControlProps) => JSX.Element
  edit(id: string, value: unknown): void
  press(id: string | undefined, props: FormNodeProps, player: number): void
}

export const FormContext = /* @__PURE__ */ createContext<FormState>()

export const useForm = (): FormState => useContext(FormContext)!
