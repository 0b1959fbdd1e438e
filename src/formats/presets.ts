import type { Codec, FormatOptions } from './codec';

/** A codec whose settings have other defaults. What a call sets itself still wins. */
export function withPresets(codec: Codec, presets: Readonly<Record<string, string>>): Codec {
  const preset = (options: FormatOptions): FormatOptions => ({
    ...options,
    settings: { ...presets, ...options.settings },
  });
  const { comments } = codec;
  return {
    ...codec,
    open: (input, options) => codec.open(input, preset(options)),
    admit: (options) => codec.admit(preset(options)),
    write: (data, options) => codec.write(data, preset(options)),
    comments: comments && ((options) => comments(preset(options))),
  };
}
