// The tokens of Ebenezer. The numbers in comments are rules of docs/formats/ebenezer.md.
lexer grammar EbenezerLexer;

// 1.1, 1.2 This mode sees only the first word of a line.
NEWLINE : LINE_BREAK ;
SPACE   : BLANK+ -> channel(HIDDEN) ;
COMMENT : COMMENT_MARK ~[\r\n]* -> channel(HIDDEN) ;

// 2.1, 2.2 Only standing alone tells a closer from an opener, so its token includes the line break.
CLOSE_MARKER : (HEADER_MARK | PLAIN_MARK | RIGHT_MARK) BLANK* (LINE_BREAK | EOF) ;
OPEN_MARKER  : (HEADER_MARK | PLAIN_MARK | LEFT_MARK) -> mode(NAME_PART) ;
BAD_CLOSER   : RIGHT_MARK -> mode(VALUE) ;

// 1.3, 3.1
STRING_TYPE  : 's' -> mode(NAME_PART) ;
INTEGER_TYPE : 'i' -> mode(NAME_PART) ;
FLOAT_TYPE   : 'f' -> mode(NAME_PART) ;
BAD_OPENER   : (HEADER_MARK | PLAIN_MARK | LEFT_MARK) WORD -> mode(VALUE) ;
BAD_WORD     : WORD -> mode(VALUE) ;

fragment COMMENT_MARK : '#' ;
fragment HEADER_MARK  : '@@' ;
fragment PLAIN_MARK   : '++' ;
fragment LEFT_MARK    : '{{' ;
fragment RIGHT_MARK   : '}}' ;

fragment LINE_BREAK : '\r'? '\n' | '\r' ;
fragment BLANK      : [ \t] ;
fragment WORD       : ~[ \t\r\n]+ ;
fragment DIGITS     : [0-9]+ ;
fragment TWO_DIGITS : [0-9] [0-9] ;

mode NAME_PART;

NAME_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
NAME_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
NAME         : WORD -> mode(VALUE) ;

// 3.2 to 3.4 Dates and versions (4.3) are tokens of their own, though they are numbers too.
mode VALUE;

VALUE_NEWLINE  : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
VALUE_SPACE    : BLANK+ -> type(SPACE), channel(HIDDEN) ;
DATE_NUMBER    : TWO_DIGITS TWO_DIGITS TWO_DIGITS TWO_DIGITS ;
INTEGER        : [+-]? DIGITS ;
VERSION_NUMBER : DIGITS '.' DIGITS ;
FLOAT          : [+-]? (DIGITS ('.' DIGITS?)? | '.' DIGITS) ([eE] [+-]? DIGITS)? ;
TEXT           : ~[ \t\r\n] (~[\r\n]* ~[ \t\r\n])? ;
