import { quotedWord, type FlagOffer, type Offers, type Words } from './offers';

export function fishScript({ globalFlags, commands }: Offers): string {
  const rules = [
    '-f',
    ...globalFlags.map(flagRule),
    ...commands.flatMap(({ name, summary, flags, operands }) => [
      `-n '__yini_command_is none' -a ${name} -d ${quotedWord(summary)}`,
      ...[wordRule(operands), ...flags.map(flagRule)].map(
        (rule) => `-n '__yini_command_is ${name}' ${rule}`,
      ),
    ]),
  ];
  return `# In ~/.config/fish/config.fish: yini completion fish | source
function __yini_command_is
    for word in (commandline -opc)[2..]
        if contains -- $word ${commands.map(({ name }) => name).join(' ')}
            test $word = $argv[1]
            return
        end
    end
    test none = $argv[1]
end
${rules.map((rule) => `complete -c yini ${rule}`).join('\n')}
`;
}

function flagRule({ spellings, description, values }: FlagOffer): string {
  const names = spellings.map((spelling) =>
    spelling.replace(/^--?/, (dashes) => (dashes === '-' ? '-s ' : '-l ')),
  );
  return [
    ...names,
    ...(values ? ['-r', wordRule(values)] : []),
    '-d',
    quotedWord(description),
  ].join(' ');
}

function wordRule(words: Words): string {
  return words === 'files' ? '-F' : `-f -a '${words.join(' ')}'`;
}
