/** The words of a `Form`. */
export const FORM_LABELS = {
  apply: 'Apply',
  revert: 'Revert',
  reset: 'Reset to defaults',
  add: 'Add',
  remove: 'Remove',
  required: 'This is required.',
  invalid: 'This value is not allowed.',
  atLeast: 'The least allowed is {limit}.',
  atMost: 'The most allowed is {limit}.',
}

/** The words of a `Form`, for translation. */
export type FormLabels = typeof FORM_LABELS
