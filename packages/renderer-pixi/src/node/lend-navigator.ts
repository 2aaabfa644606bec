/** Whether this module has put a `navigator` where there was none. */
export const lent = !('navigator' in globalThis) && Reflect.set(globalThis, 'navigator', { userAgent: '' })
