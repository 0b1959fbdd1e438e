// The option files of MySQL and MariaDB.
lexer grammar IniMysqlLexer;

import IniTokens;

INCLUDE : '!' (REST_OF_LINE VISIBLE)? ;

fragment HEADER_NAME : ~[\r\n\]]* ;
fragment KEY_NAME    : ~[ \t\r\n=#"';![] (~[\r\n=#"']* ~[ \t\r\n=#"'])? ;

// The tokens below go first, and leave nothing for TEXT.
fragment BARE_VALUE : VISIBLE ;

mode VALUE;

TIGHT_COMMENT : TIGHT_HASH -> channel(HIDDEN) ;
VALUE_COMMENT : '#' REST_OF_LINE -> type(COMMENT), channel(HIDDEN) ;

// Quotes are taken off only where one kind stands at both ends.
ESCAPED_QUOTED_TEXT : DOUBLE_QUOTED (INNER_PART* DOUBLE_QUOTED)? | SINGLE_QUOTED (INNER_PART* SINGLE_QUOTED)? ;
ESCAPED_TEXT        : INNER_PART* (WORD_PART | UNCLOSED_QUOTE) ;

// Between quotes a `#` is text, and so it is after a quote that is never closed.
fragment INNER_PART     : WORD_PART BLANK* ;
fragment WORD_PART      : ~[ \t\r\n#"'] | DOUBLE_QUOTED | SINGLE_QUOTED ;
fragment DOUBLE_QUOTED  : '"' IN_DOUBLE* '"' ;
fragment SINGLE_QUOTED  : '\'' IN_SINGLE* '\'' ;
fragment UNCLOSED_QUOTE : '"' (IN_DOUBLE* (~[ \t\r\n"] | ESCAPE))? | '\'' (IN_SINGLE* (~[ \t\r\n'] | ESCAPE))? ;
fragment IN_DOUBLE      : ESCAPE | '\\'? ~[\r\n"\\] ;
fragment IN_SINGLE      : ESCAPE | '\\'? ~[\r\n'\\] ;

// Before any other character, a backslash is text.
fragment ESCAPE        : '\\' ESCAPE_LETTER ;
fragment ESCAPE_LETTER : [tnrbs\\"'] ;
