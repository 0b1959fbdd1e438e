import { quotedWord, type FlagOffer, type Offers, type Words } from './offers';

export function zshScript({ globalFlags, commands }: Offers): string {
  const summaries = commands.map(({ name, summary }) => quotedWord(`${name}:${summary}`));
  const cases = commands.map(({ name, flags, operands }) => {
    const specs = [...flags.flatMap(specsOf), quotedWord(`*:argument:${actionOf(operands)}`)];
    return `${name}) _arguments -s -S $global \\\n      ${specs.join(' \\\n      ')} ;;`;
  });
  return `#compdef yini
# In ~/.zshrc, after compinit: eval "$(yini completion zsh)"
_yini() {
  local curcontext=$curcontext state state_descr line
  local -A opt_args
  local -a global=(
    ${globalFlags.flatMap(specsOf).join('\n    ')}
  )
  local -a summaries=(
    ${summaries.join('\n    ')}
  )
  _arguments -C -s $global '(-)1:command:->command' '(-)*::argument:->argument' && return
  [[ $state == command ]] && { _describe command summaries; return }
  case $words[1] in
    ${cases.join('\n    ')}
  esac
}
# As the file _yini on $fpath, this script is itself called to complete.
if [[ $funcstack[1] == _yini ]]; then _yini "$@"; else compdef _yini yini; fi
`;
}

/** `*--from=[The format to read]:value:(yini json)`. The star lets a flag be given again. */
function specsOf({ spellings, description, values }: FlagOffer): string[] {
  const explanation = `[${description.replace(/[\]\\]/g, '\\$&')}]`;
  return spellings.map((spelling) => {
    const joint = spelling.startsWith('--') ? '=' : '+';
    const rest = values ? `${joint}${explanation}:value:${actionOf(values)}` : explanation;
    return quotedWord(`*${spelling}${rest}`);
  });
}

function actionOf(words: Words): string {
  return words === 'files' ? '_files' : `(${words.join(' ')})`;
}
