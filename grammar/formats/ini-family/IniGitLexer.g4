// Git's configuration files, as git-config(1) has them.
lexer grammar IniGitLexer;

import IniLines;

OPEN_BRACKET : '[' -> mode(HEADER) ;
KEY          : [A-Za-z] [A-Za-z0-9-]* -> mode(AFTER_KEY) ;

// No comment may follow a bare key.
mode AFTER_KEY;

KEY_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
KEY_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
EQUALS      : '=' -> mode(VALUE) ;
KEY_STRAY   : . -> type(STRAY_CHARACTER) ;

mode HEADER;

HEADER_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
CLOSE_BRACKET  : ']' -> mode(DEFAULT_MODE) ;
SECTION_NAME   : [A-Za-z0-9-]+ ;
DOT            : '.' ;
OPEN_QUOTE     : BLANK+ '"' -> mode(SUBSECTION) ;
HEADER_STRAY   : (BLANK+ | .) -> type(STRAY_CHARACTER) ;

mode SUBSECTION;

SUBSECTION_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
CLOSE_QUOTE        : '"' -> mode(HEADER) ;
ESCAPED_CHARACTER  : '\\' ~[\r\n] ;
SUBSECTION_TEXT    : (~[\r\n"\\]+ | '\\') -> type(TEXT) ;

mode VALUE;

VALUE_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
TIGHT_COMMENT : TIGHT_HASH -> channel(HIDDEN) ;
VALUE_COMMENT : COMMENT_MARK REST_OF_LINE -> type(COMMENT), channel(HIDDEN) ;

// Between other pieces, each blank stands for a space.
SPACES       : BLANK+ ;
CONTINUATION : '\\' (LINE_BREAK | EOF) ;

TEXT                : ~[ \t\r\n;#"\\]+ (' '+ ~[ \t\r\n;#"\\]+)* ;
ESCAPED_TEXT        : '\\' ESCAPE_LETTER ;
ESCAPED_QUOTED_TEXT : QUOTED_START '"' ;

UNCLOSED_QUOTE : QUOTED_START ;
BAD_ESCAPE     : QUOTED_START? '\\' ~[\r\n]? ;
fragment QUOTED_START  : '"' ('\\' (ESCAPE_LETTER | LINE_BREAK) | ~[\r\n"\\])* ;
fragment ESCAPE_LETTER : [tnb\\"] ;
