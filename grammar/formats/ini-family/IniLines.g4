// What all formats of the INI family share: lines, blanks and comment lines. The listener knows
// each token by its name, so a name means the same in every grammar of this folder.
lexer grammar IniLines;

NEWLINE : LINE_BREAK ;
SPACE   : BLANK+ -> channel(HIDDEN) ;
COMMENT : COMMENT_MARK REST_OF_LINE -> channel(HIDDEN) ;

STRAY_CHARACTER : . ;

// As in `Room #4`. After a bare value it may have been meant as text, so the listener warns.
fragment TIGHT_HASH : '#' ~[ \t\r\n#] REST_OF_LINE ;

fragment COMMENT_MARK : [;#] ;
fragment REST_OF_LINE : ~[\r\n]* ;
fragment LINE_BREAK   : '\r'? '\n' | '\r' ;
fragment BLANK        : [ \t] ;
