// The tokens of Extended Content. The numbers in comments are rules of docs/formats/econtent.md.
lexer grammar EcontentLexer;

// 1.2 This mode sees only the first column.
NEWLINE : LINE_BREAK ;

// 2.1, 2.2
PLAIN_TAG   : '@' WORD '@'                           -> mode(REST) ;
GROUPED_TAG : '@' WORD '|' WORD '@'                  -> mode(REST) ;
BAD_TAG     : '@' WORD? '|' (WORD_CHARACTER | '|')* '@' -> mode(REST) ;

// 3.1 to 3.3
BEGIN_MARKER   : '@@' BEGIN_WORD '|' WORD ':' WORD '@@' BLANK* -> mode(REST) ;
BAD_BEGIN      : '@@' BEGIN_WORD '|'                           -> mode(REST) ;
SEGMENT_MARKER : '@@' WORD ':' WORD '@@' BLANK*                -> mode(REST) ;
END_MARKER     : '@@' END_WORD '@@' BLANK*                     -> mode(REST) ;

fragment BEGIN_WORD : 'begin' ;
fragment END_WORD   : 'end' ;

// 1.3 An @ that starts nothing longer starts text.
TEXT : (~[@\r\n] ~[\r\n]* | '@' | '@@' END_WORD '@@' BLANK* ~[ \t\r\n]) -> mode(REST) ;

fragment LINE_BREAK     : '\r'? '\n' | '\r' ;
fragment BLANK          : [ \t] ;
fragment WORD_CHARACTER : [A-Za-z0-9_] ;
fragment WORD           : WORD_CHARACTER+ ;

mode REST;

REST_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
REST_TEXT    : ~[\r\n]+ ;
