// The tokens of the RC.8 draft: those of RC.7, but for what is overridden here.
lexer grammar YiniRc8DraftLexer;

options { tokenVocab = YiniLexer; caseInsensitive = true; }

import YiniLexer;

// 3.2 No control character but a tab or a line break may stand in a triple string.
fragment TRIPLE_CONTROL : [\t\r\n] ;

// 6.2.1 No digit may follow an escape that ends in one.
fragment DIGIT_ESCAPE : NEVER ;
fragment SHORT_OCTAL  : OCTAL_LEAD OCTAL_DIGIT OCTAL_DIGIT? | LONG_OCTAL | NUL_ESCAPE ;

// 6.4 Block strings. Blanks may follow either delimiter, and the closer a line comment, + or a comma.
fragment BLOCK_PREFIX    : 'block' | 'b' ;
fragment BLOCK_PADDING   : BLANK* ;
fragment NOT_AFTER_BLOCK : BLANK* (~[ \t\r\n#+,/] | COMMENT_OPENER) REST_OF_LINE ;

// 8.2
fragment NULL_SPELLING : 'null' | 'none' ;
