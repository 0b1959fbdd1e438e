// What Python's configparser reads with its default settings.
lexer grammar IniPythonLexer;

import IniTokens;

// A line that is indented deeper than a key goes on with its value. A lexer cannot compare
// indents, so a filter makes such a line one TEXT, and the line break before it this token.
tokens { VALUE_LINE_BREAK }

fragment SEPARATOR : [=:] ;
fragment KEY_NAME  : ~[\p{White_Space}=:;#[] (~[\r\n=:]* ~[\p{White_Space}=:])? ;

// Python strips every kind of space, the no-break space too.
fragment BLANK   : ~[\P{White_Space}\r\n] ;
fragment VISIBLE : ~[\p{White_Space}] ;
