// Unit files, as systemd.syntax(7) has them. Quotes and escapes stay in a value, since each
// setting has its own rules for them.
lexer grammar IniSystemdLexer;

import IniTokens;

fragment HEADER_NAME : ~[\u0000-\u001F\u007F"'\\]* ;

// systemd would join a key that ends in a backslash with the next line. Here that is an error.
fragment KEY_NAME : ~[ \t\r\n=;#[\\] (~[\r\n=]* ~[ \t\r\n=\\])? ;

// Two backslashes go together, so they do not continue a line.
fragment BARE_VALUE : ~[ \t\r\n\\] (~[\r\n\\]* ~[ \t\r\n\\])? | '\\' '\\'? ;

mode VALUE;

SPACED_CONTINUATION : '\\' (LINE_BREAK | EOF) -> mode(CONTINUED) ;
BLANKS              : BLANK+ ;

// At the start of a continued line. Comment lines are passed over, and an empty line ends the value.
mode CONTINUED;

CONTINUED_COMMENT : BLANK* COMMENT_MARK REST_OF_LINE LINE_BREAK? -> type(COMMENT), channel(HIDDEN) ;
CONTINUED_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
CONTINUED_AGAIN   : '\\' (LINE_BREAK | EOF) -> type(SPACED_CONTINUATION) ;
CONTINUED_BLANKS  : BLANKS -> type(BLANKS), mode(VALUE) ;
CONTINUED_TEXT    : BARE_VALUE -> type(TEXT), mode(VALUE) ;
