import {
  ActionPrompt,
  LocaleProvider,
  Message,
  Panel,
  Slider,
  Stepper,
  Text,
  useTheme,
  useTranslate,
} from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

// The translations are model-made.
const MESSAGES = {
  en: {
    language: 'Language',
    arrows: 'Arrows',
    found: '{name} found <loot>{count, plural, one {# arrow} other {# arrows}}</loot>.',
    take: 'Press <confirm/> to pick up.',
  },
  ru: {
    language: 'Язык',
    arrows: 'Стрелы',
    found: '{name} находит <loot>{count, plural, one {# стрелу} few {# стрелы} other {# стрел}}</loot>.',
    take: 'Нажмите <confirm/>, чтобы подобрать.',
  },
  ar: {
    language: 'اللغة',
    arrows: 'السهام',
    found: 'وجدت {name} <loot>{count, plural, one {سهمًا} two {سهمين} few {# سهام} other {# سهمًا}}</loot>.',
    take: 'اضغط <confirm/> للالتقاط.',
  },
}

const LANGUAGES = [
  { value: 'en', label: 'English' },
  { value: 'ru', label: 'Русский' },
  { value: 'ar', label: 'العربية' },
] as const

export default defineStory({
  title: 'LocaleProvider and Message',
  group: 'Text',
  controls: { name: { type: 'text', value: 'Mira' } },
  render(props) {
    const theme = useTheme()
    const [locale, setLocale] = createSignal<keyof typeof MESSAGES>('en')
    const [count, setCount] = createSignal(3)

    function Loot() {
      const t = useTranslate()
      return (
        <Panel style={{ width: 460, maxWidth: '100%' }}>
          <Stepper label={t('language')} options={LANGUAGES} value={locale()} onChange={setLocale} />
          <Slider label={t('arrows')} min={1} max={25} value={count()} onChange={setCount} />
          <Text style={{ textAlign: 'center' }}>
            <Message
              id="found"
              values={{
                name: props.name,
                count: count(),
                loot: (children) => <Text style={{ color: theme.color.warning }}>{children}</Text>,
              }}
            />{' '}
            <Message id="take" values={{ confirm: () => <ActionPrompt action="affirm" /> }} />
          </Text>
        </Panel>
      )
    }
    return (
      <LocaleProvider locale={locale()} messages={MESSAGES[locale()]}>
        <Loot />
      </LocaleProvider>
    )
  },
})
