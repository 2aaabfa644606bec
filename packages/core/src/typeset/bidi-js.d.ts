// The package's own entry is one factory that also mirrors and reorders, and no bundler can trim it.
declare module 'bidi-js/src/embeddingLevels.js' {
  export const getEmbeddingLevels: import('bidi-js').Bidi['getEmbeddingLevels']
}
