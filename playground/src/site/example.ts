import { javascript } from '@codemirror/lang-javascript'
import { syntaxHighlighting } from '@codemirror/language'
import { EditorView } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import { minimalSetup } from 'codemirror'
import { copy, element, messageOf } from './element'
import { wholeProgram } from './program'
import { Runner } from './runner'
import { linkTo, sharedCode } from './share'

/** The preview waits for this long a pause in the typing. */
const PAUSE_MS = 250
const CONSENT =
  'Someone has shared this code. It has not run. Read it first: it will run in a sandbox, but could still use the network.'

const button = (label: string, onclick: () => void): HTMLElement =>
  element('button', { type: 'button', onclick }, label)

function createEditor(parent: HTMLElement, doc: string, onEdit: () => void): EditorView {
  const extensions = [
    minimalSetup,
    javascript({ jsx: true, typescript: true }),
    syntaxHighlighting(classHighlighter),
    EditorView.darkTheme.of(true),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Source of the example', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
  ]
  return new EditorView({ parent, doc, extensions })
}

/** Turns an example's code into an editor, with a preview that follows it. */
export function attachExample(root: HTMLElement): void {
  const preview = root.querySelector<HTMLElement>('.preview')!
  const source = root.querySelector<HTMLElement>('.source')!
  const original = source.textContent
  const { theme } = root.dataset
  const problem = element('pre', { className: 'problem', role: 'alert' })
  const status = element('span', { role: 'status' })
  let runner: Runner | undefined
  let timer = 0

  source.replaceChildren()
  const editor = createEditor(source, original, () => {
    clearTimeout(timer)
    status.textContent = ''
    timer = window.setTimeout(() => runner?.run(code()), PAUSE_MS)
  })
  const code = (): string => editor.state.doc.toString()
  const setCode = (insert: string): void =>
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert } })

  function start(): void {
    runner?.stop()
    runner = new Runner(preview, (message) => {
      problem.textContent = message
    })
    runner.dress({ base: theme })
    runner.run(code())
  }

  /** Shared code is only shown, until the reader asks for it to run. */
  function followLink(): boolean {
    try {
      const shared = sharedCode()
      if (shared === undefined) return false
      runner?.stop()
      runner = undefined
      setCode(shared)
      preview.replaceChildren(element('p', {}, CONSENT), button('Run the shared code', start))
      return true
    } catch (error) {
      status.textContent = messageOf(error)
      return false
    }
  }

  function share(): void {
    try {
      const link = linkTo(code())
      history.replaceState(null, '', link)
      void copy(link, status, 'The link is copied.')
    } catch (error) {
      status.textContent = messageOf(error)
    }
  }

  function reset(): void {
    history.replaceState(null, '', location.pathname)
    setCode(original)
    start()
  }

  const copyProgram = (): Promise<void> =>
    copy(wholeProgram(code(), theme === 'pixel'), status, 'Copied as a whole main.tsx.')
  const bar = element(
    'p',
    { className: 'bar' },
    button('Copy', copyProgram),
    button('Share', share),
    button('Reset', reset),
    status,
  )
  source.prepend(bar, problem)
  addEventListener('hashchange', followLink)
  if (!followLink()) start()
}
