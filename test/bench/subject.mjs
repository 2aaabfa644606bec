const PROFILED_MOUNTS = 10

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1]

function summarise(samples) {
  const main = samples.map((sample) => sample.main)
  const whole = samples.map((sample) => sample.whole)
  return {
    samples: main.length,
    median: quantile(main, 0.5),
    p99: quantile(main, 0.99),
    whole: quantile(whole, 0.5),
  }
}

/** A warm frame can be shorter than the timer's step, so frames are averaged in blocks first. */
function medianOfBlocks(samples) {
  const size = Math.ceil(samples.length / 10)
  const blocks = Array.from({ length: Math.floor(samples.length / size) }, (_, at) =>
    samples.slice(at * size, (at + 1) * size),
  )
  return quantile(
    blocks.map((block) => block.reduce((sum, { main }) => sum + main, 0) / size),
    0.5,
  )
}

/** The bytes allocated under the page's `runBlind`, which leaves out those of driving the page. */
function allocated(node, inside = false) {
  const counts = inside || node.callFrame.functionName === 'runBlind'
  return node.children.reduce((sum, child) => sum + allocated(child, counts), counts ? node.selfSize : 0)
}

/** Opens a contender or a scenario in a page of its own, because @pixi/layout patches Pixi. */
export async function openSubject(browser, origin, { path, adapter, count, screen }) {
  const { width, height, resolution } = screen
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: resolution })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  const devtools = await page.context().newCDPSession(page)
  await page.goto(origin)
  await page.evaluate(
    async ([paths, count]) => {
      const [{ createMeter }, { enter }, subject] = await Promise.all(
        paths.map((path) => import(`/${path}.js`)),
      )
      window.meter = await createMeter(() => enter(subject.default, count))
    },
    [['page/measure.ts', adapter, path], count],
  )

  async function call(method, ...args) {
    const result = await page.evaluate(([method, args]) => window.meter[method](...args), [method, args])
    if (errors.length) throw new Error(`${path}: ${errors[0]}`)
    return result
  }

  /** Objects, DOM nodes and array buffers. Yoga's nodes live in WebAssembly memory, and are not seen. */
  async function heap() {
    await devtools.send('HeapProfiler.collectGarbage')
    const usage = await devtools.send('Runtime.getHeapUsage')
    return usage.usedSize + (usage.embedderHeapUsedSize ?? 0) + (usage.backingStorageSize ?? 0)
  }

  async function allocation(name, budget) {
    await devtools.send('HeapProfiler.startSampling', {
      samplingInterval: 512,
      includeObjectsCollectedByMajorGC: true,
      includeObjectsCollectedByMinorGC: true,
    })
    const frames = await call('runBlind', name, budget)
    return allocated((await devtools.send('HeapProfiler.stopSampling')).profile.head) / frames
  }

  /** Runs `work` under the CPU profiler, and returns a profile that Chrome's developer tools open. */
  async function profile(work) {
    await devtools.send('Profiler.enable')
    await devtools.send('Profiler.setSamplingInterval', { interval: 100 })
    await devtools.send('Profiler.start')
    await work()
    return (await devtools.send('Profiler.stop')).profile
  }

  return { page, call, heap, allocation, profile }
}

/**
 * Measures a subject's mounts and cases. `keep(name, bytes)` stores a screenshot or a profile.
 * It yields between samples so that subjects can take turns, and a slow spell of the machine slows them all.
 */
export async function* measureSubject(open, { scene, isGrown }, plan, keep) {
  const isContest = scene !== 'scenarios'
  // Ten times the size shows growth, for which a rough figure will do.
  const pages = isContest && !isGrown ? plan.pages : 1
  const startUps = []
  const firstMounts = []
  let subject
  let heap
  while (firstMounts.length < pages) {
    await subject?.page.close()
    subject = await open()
    startUps.push(await subject.call('startUp'))
    const empty = await subject.heap()
    // Chromium is still ending the last page and starting a spare process, which would take a core.
    await subject.page.waitForTimeout(plan.restMs)
    firstMounts.push(await subject.call('mount'))
    heap = (await subject.heap()) - empty
    yield
  }
  if (plan.profile) {
    const cold = await open()
    keep('first mount.cpuprofile', JSON.stringify(await cold.profile(() => cold.call('mount'))))
    await cold.page.close()
  }
  const { page, call } = subject
  const rows = [{ case: 'first mount', ...summarise(firstMounts), heap }]
  const profile = async (name, work) =>
    plan.profile && keep(`${name}.cpuprofile`, JSON.stringify(await subject.profile(work)))

  keep('mounted.png', await page.screenshot())
  for (const name of await call('caseNames')) {
    await call('runBlind', name, plan.warmUp)
    const hot = medianOfBlocks(await call('sample', name, plan.hot, true))
    const samples = []
    for (let turn = 0; turn < (isGrown || !isContest ? Math.ceil(plan.turns / 2) : plan.turns); turn++) {
      yield
      samples.push(...(await call('sample', name, plan.timing)))
    }
    yield
    rows.push({
      case: name,
      ...summarise(samples),
      hot,
      drawCalls: Math.max(...samples.map((sample) => sample.drawCalls)),
      uploaded: quantile(
        samples.map((sample) => sample.uploaded),
        0.5,
      ),
      allocated: await subject.allocation(name, plan.allocation),
    })
    await profile(name, () => call('runBlind', name, plan.warmUp))
  }
  if (scene === 'raid') {
    await call('pose', 'all change', 1)
    await call('pose', 'one changes', 2)
    keep('changed.png', await page.screenshot())
  }
  if (isContest) {
    const mounts = []
    while (mounts.length < (isGrown ? 1 : plan.mounts)) {
      yield
      // A mount is slower after a wait, and larger scenes wait longer for their turn, so the first is dropped.
      await call('mount')
      for (let made = 0; made < 3; made++) mounts.push(await call('mount'))
    }
    yield
    rows.splice(1, 0, { case: 'mount again', ...summarise(mounts) })
    await profile('mount again', async () => {
      for (let made = 0; made < PROFILED_MOUNTS; made++) await call('mount')
    })
  }
  await page.close()
  return isContest ? [{ case: 'start-up', ...summarise(startUps) }, ...rows] : rows
}
