// The tokens of SimpleData. The numbers in comments are rules of docs/formats/simpledata.md.
lexer grammar SimpledataLexer;

// 1.1, 1.2
NEWLINE : LINE_BREAK ;
SPACE   : BLANK+ -> channel(HIDDEN) ;
COMMENT : COMMENT_MARK ~[\r\n]* -> channel(HIDDEN) ;

COLON : ':' -> mode(VALUE) ;

// 2.1 to 2.3
NAME           : ~[ \t\r\n:#+]+ ;
NAME_WITH_PLUS : NAME_PART ;
SPACED_NAME    : NAME_PART (BLANK+ NAME_PART)+ ;

fragment COMMENT_MARK : '#' ;

fragment NAME_PART  : ~[ \t\r\n:#]+ ;
fragment LINE_BREAK : '\r'? '\n' | '\r' ;
fragment BLANK      : [ \t] ;
fragment BARE       : ~[ \t\r\n#,\]] ;

mode VALUE;

VALUE_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
VALUE_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
VALUE_COMMENT : COMMENT_MARK ~[\r\n]* -> type(COMMENT), channel(HIDDEN) ;

// 3.5
OPEN_BRACKET  : '[' ;
CLOSE_BRACKET : ']' ;
COMMA         : ',' ;

// 3.3, 3.4
STRING           : '"' ~["\r\n]* '"' ;
UNCLOSED_STRING  : '"' ~["\r\n]* ;
CHARACTER_STRING : '\'' ~[\r\n] '\'' ;
BAD_CHARACTER    : '\'' ~['\r\n]* '\''? ;

// 3.1, 3.2
TRUE_WORD  : 'true' ;
FALSE_WORD : 'false' ;
NULL_WORD  : 'null' | 'NULL' ;
INTEGER    : '-'? [0-9]+ ;
FLOAT      : '-'? [0-9]+ '.' [0-9]* ;
BAD_NUMBER : '-'? [0-9] BARE* ;
BAD_WORD   : ~[ \t\r\n#,\]["'] BARE* ;
