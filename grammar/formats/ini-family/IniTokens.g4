// INI at its simplest: `[name]` and `key = value`, with no quotes, escapes or trailing comments.
// A dialect overrides the fragments, and may add tokens, which then go before these.
lexer grammar IniTokens;

import IniLines;

SECTION_HEADER  : '[' HEADER_NAME ']' -> mode(AFTER_HEADER) ;
UNCLOSED_HEADER : '[' ~[\r\n\]]* ;
KEY             : KEY_NAME ;
EQUALS          : SEPARATOR -> mode(VALUE) ;

// The name runs to the last `]` of its line, as that of `[*.[ch]]` does.
fragment HEADER_NAME : ~[\r\n]+ ;
fragment KEY_NAME    : ~[ \t\r\n=;#[] (~[\r\n=]* ~[ \t\r\n=])? ;
fragment SEPARATOR   : '=' ;
fragment BARE_VALUE  : VISIBLE (REST_OF_LINE VISIBLE)? ;
fragment VISIBLE     : ~[ \t\r\n] ;

mode AFTER_HEADER;

HEADER_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
HEADER_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
HEADER_COMMENT : COMMENT_MARK (REST_OF_LINE VISIBLE)? ;
IGNORED_TEXT   : VISIBLE (REST_OF_LINE VISIBLE)? ;

mode VALUE;

VALUE_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
VALUE_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
TEXT          : BARE_VALUE ;
