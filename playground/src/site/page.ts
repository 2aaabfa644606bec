// The script of every page of the site. The editors are fetched only by the pages that have them.
import { attachSearch } from './search'

const WIDE_SCREEN = '(min-width: 900px)'

attachSearch(document.querySelector('form[role=search]')!)

const menu = document.querySelector<HTMLDetailsElement>('.menu')
if (menu) menu.open = matchMedia(WIDE_SCREEN).matches

const example = document.querySelector<HTMLElement>('.example')
if (example) void import('./example').then(({ attachExample }) => attachExample(example))

const themeEditor = document.querySelector<HTMLElement>('.theme-editor')
if (themeEditor) void import('./theme-editor').then(({ attachThemeEditor }) => attachThemeEditor(themeEditor))
