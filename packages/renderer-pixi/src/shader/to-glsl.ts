const SCALARS: Record<string, string> = { f32: 'float', i32: 'int', u32: 'uint' }
const VECTOR_PREFIXES: Record<string, string> = { f: '', i: 'i', u: 'u' }

/** Translates the part of WGSL that the shader keeps to. The rest is covered by macros in `programs.ts`. */
export function toGlsl(wgsl: string): string {
  return (
    wgsl
      .replace(/\/\/.*/g, '')
      // A struct's fields end with semicolons.
      .replace(/struct \w+ \{[^}]*\}/g, (struct) => struct.replaceAll(',', ';'))
      // A type comes before the name: of a function, and of a variable, a parameter or a field.
      .replace(/fn (\w+\(.*?\))(?: -> (\w+))?/g, (_, head: string, result = 'void') => `${result} ${head}`)
      .replace(/(?:var )?(\w+): (\w+)/g, '$2 $1')
      .replace(/\bvec(\d)([fiu])\b/g, (_, size: string, kind: string) => `${VECTOR_PREFIXES[kind]}vec${size}`)
      .replace(/\b[fiu]32\b/g, (scalar) => SCALARS[scalar]!)
  )
}
