// The tokens of Cowboy. The numbers in comments are rules of docs/formats/cowboy.md.
lexer grammar CowboyLexer;

// 1.2 This mode sees only line 1. Below a faulty one, all is text, so that nothing else is blamed.
SPACE       : BLANK+ -> channel(HIDDEN) ;
RECORD_TYPE : RECORD_WORD BLANK*  -> mode(RECORD) ;
TEXT_TYPE   : TEXT_WORD BLANK*    -> mode(PROSE) ;
BAD_TYPE    : ~[ \t\r\n] ~[\r\n]* -> mode(PROSE) ;
NEWLINE     : LINE_BREAK          -> mode(PROSE) ;

fragment RECORD_WORD : 'savegame' | 'config' | 'datasheet' | 'testdoc' ;
fragment TEXT_WORD   : 'text' ;

fragment LINE_BREAK : '\r'? '\n' | '\r' ;
fragment BLANK      : [ \t] ;
fragment DIGITS     : [0-9]+ ;
fragment TRIMMED    : ~[ \t\r\n:] (~[\r\n:]* ~[ \t\r\n:])? ;

// 3.1
mode PROSE;

PROSE_NEWLINE : LINE_BREAK -> type(NEWLINE) ;
TEXT_LINE     : ~[\r\n]+ ;

// 2.1, 2.2
mode RECORD;

RECORD_NEWLINE : LINE_BREAK -> type(NEWLINE) ;
RECORD_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
KEY            : TRIMMED ;
COLON          : ':' -> mode(VALUE) ;

// 2.3 to 2.6
mode VALUE;

VALUE_NEWLINE   : LINE_BREAK -> type(NEWLINE), mode(RECORD) ;
VALUE_SPACE     : BLANK+ -> type(SPACE), channel(HIDDEN) ;
INTEGER         : [+-]? DIGITS ;
FLOAT           : [+-]? (DIGITS ('.' DIGITS?)? | '.' DIGITS) ([eE] [+-]? DIGITS)? ;
STRING          : TRIMMED ;
IGNORED_COMMENT : ':' ~[\r\n]* ;
