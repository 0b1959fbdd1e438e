// The tokens of the game file format. The numbers in comments are rules of docs/formats/gamefile.md.
lexer grammar GamefileLexer;

// 1.2 This mode sees only line 1.
COMMENT : ~[\r\n]+ -> channel(HIDDEN) ;
NEWLINE : LINE_BREAK -> mode(LINE) ;

fragment LINE_BREAK   : '\r'? '\n' | '\r' ;
fragment LINE_END     : BLANK* (LINE_BREAK | EOF) ;
fragment BLANK        : [ \t] ;
fragment NAME         : ~[ \t\r\n=] (~[\r\n=]* ~[ \t\r\n=])? ;
fragment WHOLE        : '-'? [0-9]+ ;
fragment FRACTION     : '-'? [0-9]+ '.' [0-9]+ ;
fragment TRIMMED_REST : (~[\r\n]* ~[ \t\r\n])? ;
fragment QUOTED_ITEM  : '"' ~["\r\n]* '"' | '\'' ~['\r\n]* '\'' ;
fragment UNCLOSED     : '"' ~["\r\n]* | '\'' ~['\r\n]* ;

// 2.1, 2.2, 2.4 Only its = tells a key from a main key, so the token includes it.
mode LINE;

LINE_NEWLINE : LINE_BREAK -> type(NEWLINE) ;
SPACE        : BLANK+ -> channel(HIDDEN) ;
SECTION_NAME : NAME ;
KEY          : NAME? BLANK* '=' -> mode(VALUE) ;

// 3.1 to 3.3
mode VALUE;

VALUE_NEWLINE   : LINE_BREAK -> type(NEWLINE), mode(LINE) ;
VALUE_SPACE     : BLANK+ -> type(SPACE), channel(HIDDEN) ;
OPEN_BRACKET    : '[' -> mode(LIST) ;
OPEN_BRACE      : '{' -> mode(DICT_KEY) ;
INTEGER         : WHOLE ;
FLOAT           : FRACTION ;
STRING          : '"' ~[\r\n]* '"' | '\'' ~[\r\n]* '\'' ;
UNCLOSED_STRING : ["'] TRIMMED_REST ;
BARE_TEXT       : ~[ \t\r\n"'[{] TRIMMED_REST ;

// 3.4, 3.6, 3.7 Only the bracket that ends the line closes, so its token includes the line break.
mode LIST;

LIST_NEWLINE  : LINE_BREAK -> type(NEWLINE), mode(LINE) ;
LIST_SPACE    : BLANK+ -> type(SPACE), channel(HIDDEN) ;
CLOSE_BRACKET : ']' LINE_END -> mode(LINE) ;
INNER_CLOSER  : ']' ;
COMMA         : ',' ;
BAD_NESTING   : [[{] ;
LIST_INTEGER  : WHOLE -> type(INTEGER) ;
LIST_FLOAT    : FRACTION -> type(FLOAT) ;
LIST_STRING   : QUOTED_ITEM -> type(STRING) ;
LIST_UNCLOSED : UNCLOSED -> type(UNCLOSED_STRING) ;
LIST_TEXT     : ~[ \t\r\n,"'[{\]] (~[\r\n,]* ~[ \t\r\n,\]])? -> type(BARE_TEXT) ;

// 3.5 to 3.7
mode DICT_KEY;

KEY_NEWLINE  : LINE_BREAK -> type(NEWLINE), mode(LINE) ;
KEY_SPACE    : BLANK+ -> type(SPACE), channel(HIDDEN) ;
CLOSE_BRACE  : '}' LINE_END -> mode(LINE) ;
COLON        : ':' -> mode(DICT_ITEM) ;
KEY_COMMA    : ',' -> type(COMMA) ;
KEY_NESTING  : [[{] -> type(BAD_NESTING) ;
KEY_STRING   : QUOTED_ITEM -> type(STRING) ;
KEY_UNCLOSED : UNCLOSED -> type(UNCLOSED_STRING) ;
KEY_TEXT     : ~[ \t\r\n,:"'[{] (~[\r\n,:]* ~[ \t\r\n,:])? -> type(BARE_TEXT) ;

mode DICT_ITEM;

ITEM_NEWLINE  : LINE_BREAK -> type(NEWLINE), mode(LINE) ;
ITEM_SPACE    : BLANK+ -> type(SPACE), channel(HIDDEN) ;
ITEM_CLOSE    : '}' LINE_END -> type(CLOSE_BRACE), mode(LINE) ;
ITEM_INNER    : '}' -> type(INNER_CLOSER) ;
ITEM_COMMA    : ',' -> type(COMMA), mode(DICT_KEY) ;
ITEM_NESTING  : [[{] -> type(BAD_NESTING) ;
ITEM_INTEGER  : WHOLE -> type(INTEGER) ;
ITEM_FLOAT    : FRACTION -> type(FLOAT) ;
ITEM_STRING   : QUOTED_ITEM -> type(STRING) ;
ITEM_UNCLOSED : UNCLOSED -> type(UNCLOSED_STRING) ;
ITEM_TEXT     : ~[ \t\r\n,"'[{}] (~[\r\n,]* ~[ \t\r\n,}])? -> type(BARE_TEXT) ;
