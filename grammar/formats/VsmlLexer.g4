// The tokens of VSML. The numbers in comments are rules of docs/formats/vsml.md.
lexer grammar VsmlLexer;

// 1.1, 1.2 This mode sees only the start of a line, so a later `#` or `[` is text.
NEWLINE : LINE_BREAK ;
SPACE   : BLANK+ -> channel(HIDDEN) ;
COMMENT : COMMENT_MARK ~[\r\n]* -> channel(HIDDEN) ;

OPEN_BRACKET : '[' -> mode(HEADER) ;

// 3.1, 3.2 A key runs to the first `=`, less its outer blanks.
KEY    : ~[ \t\r\n=#[] (~[\r\n=]* ~[ \t\r\n=])? ;
EQUALS : '=' -> mode(VALUE) ;

fragment COMMENT_MARK : '#' ;
fragment LINE_BREAK   : '\r'? '\n' | '\r' ;
fragment BLANK        : [ \t] ;

mode HEADER;

HEADER_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
HEADER_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
INNER_BRACKET  : '[' ;
CLOSE_BRACKET  : ']' ;

// 2.1
SECTION_NAME : ~[ \t\r\n[\]] (~[\r\n[\]]* ~[ \t\r\n[\]])? ;

mode VALUE;

VALUE_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
VALUE_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;

// 3.3
VALUE_TEXT : ~[ \t\r\n] (~[\r\n]* ~[ \t\r\n])? ;
