// Desktop entries, as GLib's GKeyFile reads their strings.
lexer grammar IniDesktopLexer;

import IniTokens;

fragment COMMENT_MARK : '#' ;
fragment HEADER_NAME  : ~[\u0000-\u001F\u007F[\]]+ ;

// `Name[de]` is one key.
fragment KEY_NAME : ~[ \t\r\n=#[\]] (~[\r\n=[\]]* ~[ \t\r\n=[\]])? ('[' [A-Za-z0-9_.@-]* ']')? ;

// Blanks at the end belong to the value.
fragment BARE_VALUE    : ~[ \t\r\n\\] ~[\r\n\\]* ;
fragment ESCAPE_LETTER : [stnr\\] ;

mode VALUE;

// Any other backslash stays, as that of `\;` in a list does.
ESCAPED_TEXT : '\\' ESCAPE_LETTER? ~[\r\n\\]* ;
