export { formDefaults, formRules } from './for-settings'
export { Form } from './form'
export type { FormHandle, FormProps } from './form-types'
export type { FormReport, FormValues } from './infer'
export type { FormLabels } from '../locale/catalogue'
export type {
  FormColumn,
  FormCondition,
  FormFieldProps,
  FormNode,
  FormNodeProps,
  FormRule,
  FormSchema,
  FormTypes,
  FormValidator,
} from './schema'
