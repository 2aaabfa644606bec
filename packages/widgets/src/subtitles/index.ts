export { type SubtitleLine, type SubtitleQueue, createSubtitles } from './create-subtitles'
export { Subtitles, type SubtitlesProps } from './subtitles'
