// Java's `.properties` files, as java.util.Properties loads them.
lexer grammar PropertiesLexer;

import IniLines;

SPACE : (GAP+ | '\\') -> channel(HIDDEN) ;

// The listener reads the escapes of a key in the mode VALUE.
KEY    : (~[ \t\f\r\n=:\\#!] | '\\' ~[\r\n]) (~[ \t\f\r\n=:\\] | '\\' ~[\r\n] | JOIN)* -> mode(AFTER_KEY) ;
EQUALS : [=:] GAP* -> mode(VALUE) ;

fragment GAP          : BLANK | JOIN ;
fragment JOIN         : '\\' (LINE_BREAK BLANK* | EOF) ;
fragment BLANK        : [ \t\f] ;
fragment COMMENT_MARK : [#!] ;

mode AFTER_KEY;

KEY_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;

// After a key, any other character is a blank, so blanks alone separate too.
KEY_EQUALS : (GAP* [=:] | ~[\r\n=:]) GAP* -> type(EQUALS), mode(VALUE) ;

mode VALUE;

VALUE_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
CONTINUATION  : JOIN | '\\' ;

// Blanks at the end belong to the value.
TEXT               : ~[\r\n\\]+ ;
ESCAPED_TEXT       : '\\' ESCAPE_LETTER ;
UNICODE_ESCAPE     : '\\u' JOINED_DIGIT JOINED_DIGIT JOINED_DIGIT JOINED_DIGIT ;
BAD_UNICODE_ESCAPE : '\\u' ;
ESCAPED_CHARACTER  : '\\' ~[\r\n] ;
fragment ESCAPE_LETTER : [tnrf\\] ;
fragment HEX_DIGIT     : [0-9A-Fa-f] ;

// Java joins the lines first, and reads the escapes afterwards.
fragment JOINED_DIGIT : JOIN* HEX_DIGIT ;
