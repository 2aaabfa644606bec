import type { Compiled } from './compiler.worker'
import { element } from './element'
import type { Look, PreviewReply, PreviewRequest } from './preview/messages'

/** Compiles examples, and shows them in a sandboxed frame, which can reach neither this page nor its storage. */
export class Runner {
  private readonly worker = new Worker(new URL('./compiler.worker.ts', import.meta.url), { type: 'module' })
  private readonly frame = element('iframe', {
    title: 'Preview',
    src: '../preview/index.html',
    allow: 'gamepad *',
  })
  private isListening = false
  private code: string | undefined
  private look: Look = {}

  /** `onProblem` hears what is wrong with the last source, or an empty string once that has compiled. */
  constructor(
    holder: HTMLElement,
    private readonly onProblem: (problem: string) => void,
  ) {
    this.frame.sandbox.add('allow-scripts')
    holder.replaceChildren(this.frame)
    this.worker.onmessage = ({ data }: MessageEvent<Compiled>) => this.compiled(data)
    this.worker.onerror = () => onProblem('The compiler could not be loaded.')
    addEventListener('message', this.heard)
  }

  stop(): void {
    removeEventListener('message', this.heard)
    this.worker.terminate()
    this.frame.remove()
  }

  run(source: string): void {
    this.worker.postMessage(source)
  }

  dress(look: Look): void {
    this.look = look
    this.send()
  }

  /** The last example that compiled stays on show while the source has an error. */
  private compiled({ code, problem = '' }: Compiled): void {
    this.onProblem(problem)
    if (code === undefined) return
    this.code = code
    this.send()
  }

  private readonly heard = ({ source, data: reply }: MessageEvent<PreviewReply>): void => {
    if (source !== this.frame.contentWindow) return
    if (reply.type === 'problem') {
      this.onProblem(String(reply.message))
      return
    }
    this.isListening = true
    this.send()
  }

  private send(): void {
    const { code, look } = this
    if (!this.isListening || code === undefined) return
    // A sandboxed frame has no origin to name.
    this.frame.contentWindow?.postMessage({ code, look } satisfies PreviewRequest, '*')
  }
}
