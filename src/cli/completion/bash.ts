import type { FlagOffer, Offers, Words } from './offers';

/** Where it offers no word, `-o default` has bash complete the names of files. */
export function bashScript({ globalFlags, commands }: Offers): string {
  const values = [
    ...commands.flatMap(({ name, flags }) => valueCases(name, flags)),
    ...valueCases('*', globalFlags),
  ];
  const ownWords = commands.map(
    ({ name, flags, operands }) =>
      `${name}) flags+=' ${flagWords(flags)}' words=${listOf(operands)} ;;`,
  );
  const names = commands.map(({ name }) => name);
  return `# In ~/.bashrc: eval "$(yini completion bash)"
_yini() {
  local current=$2 previous=$3 command='' word flags='${flagWords(globalFlags)}' words
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case $word in ${names.join('|')}) command=$word; break ;; esac
  done
  # Bash splits --flag=value into three words.
  [[ $previous == = ]] && previous=\${COMP_WORDS[COMP_CWORD-2]}
  [[ $current == = ]] && current=''
  case $command in
    '') words=${listOf(names)} ;;
    ${ownWords.join('\n    ')}
  esac
  [[ $current == -* ]] && words=$flags
  case $command:$previous in
    ${values.join('\n    ')}
  esac
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _yini yini
`;
}

function valueCases(command: string, flags: readonly FlagOffer[]): string[] {
  return flags.flatMap(({ spellings, values }) => {
    const pattern = spellings.map((spelling) => `${command}:${spelling}`).join('|');
    return values ? `${pattern}) words=${listOf(values)} ;;` : [];
  });
}

function flagWords(flags: readonly FlagOffer[]): string {
  return flags.flatMap(({ spellings }) => spellings).join(' ');
}

function listOf(words: Words): string {
  return `'${words === 'files' ? '' : words.join(' ')}'`;
}
