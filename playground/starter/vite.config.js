import solid from '@solidjs/vite-plugin'

export default {
  plugins: [solid()],
  // Tests run in Node, which would pick Solid's server build.
  ssr: { resolve: { conditions: ['browser', 'development'] } },
  test: { server: { deps: { inline: [/solid/] } } },
}
