/** With less width than this, in layout pixels, widgets take the form that suits an upright phone. */
export const NARROW = 480
