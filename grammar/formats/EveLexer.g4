// The tokens of EVE. The numbers in comments are rules of docs/formats/eve.md.
lexer grammar EveLexer;

// 1.1, 1.2, 2.1 This mode sees only the start of a line, whose first character gives its kind.
NEWLINE : LINE_BREAK ;
SPACE   : BLANK+ -> channel(HIDDEN) ;
COMMENT : (COMMENT_MARK | SLASHES_MARK) REST_OF_LINE -> channel(HIDDEN) ;

// 1.3, 1.4
OPEN_BLOCK   : '['  -> mode(JOINT) ;
CLOSE_BLOCK  : '];' -> mode(JOINT) ;
BARE_BRACKET : ']'  -> mode(JOINT) ;

// 3.1, 5.2
STRING          : QUOTED   -> mode(JOINT) ;
UNCLOSED_STRING : UNCLOSED -> mode(JOINT) ;

// 2.2, 2.5
FLAG_NAME       : FLAG_MARK NAME             -> mode(JOINT) ;
DEFINER_NAME    : DEFINER_MARK DEFINER_WORD  -> mode(JOINT) ;
UNKNOWN_DEFINER : DEFINER_MARK NAME          -> mode(JOINT) ;
BARE_SYMBOL     : (FLAG_MARK | DEFINER_MARK) -> mode(JOINT) ;

// 4.1, 5.3 Math.Eval has a token of its own, since it changes what parentheses mean below it.
EVAL_MODIFIER options { caseInsensitive = true; } : '{math.eval}' -> mode(JOINT) ;
MODIFIER           : '{' WORD_CHARACTER+ '.' WORD_CHARACTER+ '}'  -> mode(JOINT) ;
MALFORMED_MODIFIER : '{' ~[}\r\n]* '}'?                           -> mode(JOINT) ;

STRAY_CHARACTER : . -> mode(JOINT) ;

fragment COMMENT_MARK : '@' ;
fragment SLASHES_MARK : '/////' ;
fragment FLAG_MARK    : '?' ;
fragment DEFINER_MARK : '$' ;
fragment DEFINER_WORD : [Dd] 'efine' | [Qq] 'uit' ;

fragment LINE_BREAK     : '\r'? '\n' | '\r' ;
fragment BLANK          : [ \t] ;
fragment REST_OF_LINE   : ~[\r\n]* ;
fragment NAME           : ~[ \t\r\n'"=:@]+ ;
fragment WORD_CHARACTER : [A-Za-z0-9_] ;
fragment QUOTED         : '\'' ~['\r\n]* '\'' | '"' ~["\r\n]* '"' ;
fragment UNCLOSED       : '\'' ~['\r\n]* | '"' ~["\r\n]* ;

// After a name or a value. Here a `-` subtracts, so `10 -4` is 6.
mode JOINT;

JOINT_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
JOINT_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;

// 1.5, 5.6 Whether an @ may follow code depends on the whole file, so the listener decides.
TRAILING_COMMENT : COMMENT_MARK REST_OF_LINE -> channel(HIDDEN) ;
TRAILING_SLASHES : SLASHES_MARK REST_OF_LINE -> channel(HIDDEN) ;

// 2.2
COLONS         : '::'  -> mode(OPERAND) ;
EQUALS         : '='   -> mode(OPERAND) ;
WRONG_OPERATOR : [:=]+ -> mode(OPERAND) ;

// 3.3, 5.3
PLUS        : '+' -> mode(OPERAND) ;
MINUS       : '-' -> mode(OPERAND) ;
STAR        : '*' -> mode(OPERAND) ;
SLASH       : '/' -> mode(OPERAND) ;
COMMA       : ',' -> mode(OPERAND) ;
CLOSE_PAREN : ')' ;

JOINT_STRAY : . -> type(STRAY_CHARACTER) ;

// Where a value is due. Here a `-` is the sign of a number.
mode OPERAND;

OPERAND_NEWLINE  : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
OPERAND_SPACE    : BLANK+ -> type(SPACE), channel(HIDDEN) ;
OPERAND_COMMENT  : COMMENT_MARK REST_OF_LINE -> type(TRAILING_COMMENT), channel(HIDDEN) ;
OPERAND_STRING   : QUOTED -> type(STRING), mode(JOINT) ;
OPERAND_UNCLOSED : UNCLOSED -> type(UNCLOSED_STRING), mode(JOINT) ;

OPERAND_MINUS : '-' -> type(MINUS) ;
OPEN_PAREN    : '(' ;
OPERAND_CLOSE : ')' -> type(CLOSE_PAREN), mode(JOINT) ;

// 3.2 Plain digits are a token of their own, since they are also a definer's bare word.
INTEGER         : [0-9]+                 -> mode(JOINT) ;
NEGATIVE_NUMBER : '-' [0-9]+             -> mode(JOINT) ;
DECIMAL_NUMBER  : '-'? [0-9]+ '.' [0-9]+ -> mode(JOINT) ;

// 2.4, 2.5
TRUE_WORD  : [Tt] 'rue'      -> mode(JOINT) ;
FALSE_WORD : [Ff] 'alse'     -> mode(JOINT) ;
NONE_WORD  : 'None'          -> mode(JOINT) ;
BARE_WORD  : WORD_CHARACTER+ -> mode(JOINT) ;

OPERAND_STRAY : . -> type(STRAY_CHARACTER) ;
