// INI has no standard. This is the plain dialect, for files whose owner is not known.
lexer grammar IniLexer;

import IniLines;

TIGHT_COMMENT : TIGHT_HASH -> channel(HIDDEN) ;

OPEN_BRACKET : '[' -> mode(HEADER) ;
EQUALS       : '=' -> mode(VALUE) ;

// `key[] = item` adds to a list.
LIST_KEY : KEY_NAME '[]' ;
KEY      : KEY_NAME ;

fragment KEY_NAME : ~[ \t\r\n=;#[] (~[\r\n=]* ~[ \t\r\n=])? ;

mode HEADER;

HEADER_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
HEADER_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
CLOSE_BRACKET  : ']' -> mode(DEFAULT_MODE) ;
DOT            : '.' ;

// A dot between quotes is text, as in `[remote "example.com"]`.
SECTION_NAME : NAME_PART+ (BLANK+ NAME_PART+)* ;

fragment NAME_PART : ~[ \t\r\n.\]] | '"' ~["\r\n\]]* '"' ;

mode VALUE;

VALUE_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
VALUE_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;

// After a blank, `;` or `#` starts a comment. A value may start with `#`, as colours do.
VALUE_COMMENT : (';' | '#' BLANK) ~[\r\n]* -> type(COMMENT), channel(HIDDEN) ;

QUOTED_TEXT : ('"' ~["\r\n]* '"' | '\'' ~['\r\n]* '\'') -> mode(DEFAULT_MODE) ;
TEXT        : ~[ \t\r\n]+ (BLANK+ ~[ \t\r\n;#] ~[ \t\r\n]*)* -> mode(DEFAULT_MODE) ;
