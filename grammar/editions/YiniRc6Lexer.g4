// The tokens of the edition rc6: the default ones, less what RC.7 added.
lexer grammar YiniRc6Lexer;

options { tokenVocab = YiniLexer; caseInsensitive = true; }

import YiniDefaultLexer;

fragment ESCAPED_PREFIX  : NEVER ;
fragment BLOCK_PREFIX    : NEVER ;
fragment BACKTICK_ESCAPE : NEVER ;
fragment RAW_TAB         : NEVER ;
