// The tokens of Mallard. The numbers in comments are rules of docs/formats/mallard.md.
lexer grammar MallardLexer;

// 1.1, 1.2 This mode sees only the start of a line.
NEWLINE : LINE_BREAK ;
SPACE   : BLANK+ -> channel(HIDDEN) ;
COMMENT : COMMENT_MARK ~[\r\n]* -> channel(HIDDEN) ;

// 2.1
INT_TYPE     : 'int'               -> mode(KEY_PART) ;
DECIMAL_TYPE : 'decimal'           -> mode(KEY_PART) ;
BOOL_TYPE    : 'bool'              -> mode(KEY_PART) ;
STRING_TYPE  : 'string'            -> mode(KEY_PART) ;
BAD_TYPE     : (~[ \t\r\n:]+ | ':') -> mode(KEY_PART) ;

fragment COMMENT_MARK : '//' ;
fragment LINE_BREAK   : '\r'? '\n' | '\r' ;
fragment BLANK        : [ \t] ;

mode KEY_PART;

KEY_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
KEY_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
KEY_COMMENT : COMMENT_MARK ~[\r\n]* -> type(COMMENT), channel(HIDDEN) ;

// 2.2
KEY             : ~[ \t\r\n:;"/]+ ;
COLON           : ':' -> mode(VALUE) ;
STRAY_CHARACTER : . ;

mode VALUE;

VALUE_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
VALUE_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
VALUE_COMMENT : COMMENT_MARK ~[\r\n]* -> type(COMMENT), channel(HIDDEN) ;

// 3.1 to 3.4
INTEGER     : '-'? [0-9]+ ;
FLOAT       : '-'? [0-9]+ '.' [0-9]+ ;
BOOLEAN     : TRUE_SPELLING | FALSE_SPELLING ;
STRING_OPEN : '"' -> mode(QUOTED) ;
SEMICOLON   : ';' ;
BAD_VALUE   : ~[ \t\r\n;"/]+ | '/' ;

fragment TRUE_SPELLING  : 'true' ;
fragment FALSE_SPELLING : 'false' ;

// 1.4, 3.5 What follows a quote decides whether it closes the string, so it is part of the token.
mode QUOTED;

QUOTED_NEWLINE   : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
STRING_CLOSE     : '"' BLANK* ';' -> mode(VALUE) ;
STRING_LINE_END  : '"' BLANK* (LINE_BREAK | EOF) -> mode(DEFAULT_MODE) ;
STRING_QUOTE     : '"' ;
STRING_TEXT      : ~["\r\n]+ ;
