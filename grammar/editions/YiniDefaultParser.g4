// The syntax when no edition is named.
parser grammar YiniDefaultParser;

options { tokenVocab = YiniDefaultLexer; }

import YiniRc6Rules;
