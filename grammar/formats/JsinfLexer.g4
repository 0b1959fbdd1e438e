// The tokens of JSINF. The numbers in comments are rules of docs/formats/jsinf.md.
//
// Only the whole line tells a header or an entry from text. So TEXT spells out every line that is
// neither, and outmatches their first token; where it does not match, that token is safe to take.
// The last token of a line includes its line break.
lexer grammar JsinfLexer;

// 1.3
EMPTY_LINE : LINE_BREAK ;
SPACE      : BLANK+ -> channel(HIDDEN) ;

// 4.2, 1.4
OPEN_FENCE : FENCE -> mode(BLOCK) ;
COMMENT    : COMMENT_MARK ~[\r\n]* LINE_END ;

// 2.1, 3.1
OPEN_HEADER : '[' -> mode(HEADER) ;
KEY         : KEY_CHARACTER* WORD_CHARACTER -> mode(ASSIGNMENT) ;

TEXT : NO_ENTRY | '[' NO_HEADER ;

// Every line has a longer match than this. It is here so that no character lacks a token.
LONE_CHARACTER : . -> type(TEXT) ;

// In turn: no key starts the line; no = follows the key, in three ways; the key ends wrongly.
fragment NO_ENTRY
    : ~[A-Za-z0-9_\-./\\#$'" \t\r\n[] REST_OF_LINE
    | KEY_CHARACTER+ BLANK* LINE_END
    | KEY_CHARACTER+ BLANK+ ~[ \t\r\n=] REST_OF_LINE
    | KEY_CHARACTER+ ~[A-Za-z0-9_\-./\\#$'" \t\r\n=] REST_OF_LINE
    | KEY_CHARACTER* EXTRA_CHARACTER BLANK* '=' REST_OF_LINE
    ;

// In turn: no ] comes; a foreign character does; the name is empty or ends wrongly; text follows.
fragment NO_HEADER
    : NAME_CHARACTER* LINE_END
    | NAME_CHARACTER* ~[A-Za-z0-9_\-./\\#$'" \r\n\]] REST_OF_LINE
    | (NAME_CHARACTER* [\-./\\#$ ])? ']' REST_OF_LINE
    | NAME_CHARACTER* ']' BLANK* ~[ \t\r\n] REST_OF_LINE
    ;

fragment COMMENT_MARK : [#;] ;

// The editions JsinfHash and JsinfStar override this.
fragment FENCE_CHARACTER : '-' ;
fragment FENCE           : FENCE_CHARACTER FENCE_CHARACTER FENCE_CHARACTER+ BLANK* LINE_END ;

fragment WORD_CHARACTER  : [A-Za-z0-9_] ;
fragment EXTRA_CHARACTER : [\-./\\#$'"] ;
fragment KEY_CHARACTER   : WORD_CHARACTER | EXTRA_CHARACTER ;
fragment NAME_CHARACTER  : KEY_CHARACTER | ' ' ;
fragment BLANK           : [ \t] ;
fragment LINE_BREAK      : '\r'? '\n' | '\r' ;
fragment LINE_END        : LINE_BREAK | EOF ;
fragment REST_OF_LINE    : ~[\r\n]* LINE_BREAK? ;

mode HEADER;

CLOSE_HEADER : ']' BLANK* LINE_BREAK? -> mode(DEFAULT_MODE) ;
NAME_WORD    : WORD_CHARACTER+ ;

// 2.2 An extra character or a space: each is a token, since any of them may be the divider.
NAME_MARK : . ;

mode ASSIGNMENT;

ASSIGNMENT_SPACE : BLANK+ -> type(SPACE), channel(HIDDEN) ;

// After a KEY, this can only be the =.
EQUALS : . -> mode(VALUE) ;

mode VALUE;

VALUE_SPACE : BLANK+ -> type(SPACE), channel(HIDDEN) ;

// 3.2
CODE : '{' ~[\r\n]* '}' BLANK* LINE_END -> mode(DEFAULT_MODE) ;

// 3.3, 3.4 A [ opens a list, unless its line does not end in ] and so outmatches it.
OPEN_LIST : '[' -> mode(LIST) ;
FIRST_LINE
    : ( LINE_BREAK
      | ~[ \t\r\n[] REST_OF_LINE
      | '[' (~[\r\n]* ~[ \t\r\n\]])? BLANK* LINE_END
      ) -> mode(DEFAULT_MODE)
    ;

mode LIST;

LIST_SPACE    : BLANK+ -> type(SPACE), channel(HIDDEN) ;
COMMA         : ',' ;
CLOSE_LIST    : ']' BLANK* LINE_END -> mode(DEFAULT_MODE) ;
INNER_BRACKET : ']' ;
ITEM_TEXT     : ~[ \t,\]] (~[,\]]* ~[ \t,\]])? ;

// 4.2 The one mode that goes on past a line break.
mode BLOCK;

CLOSE_FENCE       : FENCE -> mode(DEFAULT_MODE) ;
BLOCK_EMPTY_LINE  : BLANK* LINE_BREAK | BLANK+ ;
BLOCK_LINE        : ~[\r\n] REST_OF_LINE ;
