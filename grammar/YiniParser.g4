// The parser of YINI 1.0.0 RC.7. The rules stand in YiniRules.g4, which editions import too:
// ANTLR lets no imported grammar have options.
parser grammar YiniParser;

options { tokenVocab = YiniLexer; }

import YiniRules;
