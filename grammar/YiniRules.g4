// The syntax of YINI 1.0.0 RC.7. The numbers in comments are sections of the specification.
//
// Every choice is made on one token, and nothing here is code. What a grammar cannot say is left to
// a listener: duplicates, section levels, and the forms that only lenient mode accepts.
parser grammar YiniRules;

// ---- 3 The document ----

document : line* terminator? EOF ;

// 3.1 One statement to a line. 3.3 A comment with a line break in it ends a line too.
line
    : (marker | sectionHeader | member | ignoredLine) (NEWLINE | MULTILINE_COMMENT | EOF)
    | (NEWLINE | MULTILINE_COMMENT)
    ;

// 3.3.3, 3.6
ignoredLine : SEMICOLON_LINE | DISABLED_LINE ;

// Line breaks where they end nothing, with the ignored lines among them.
gap : ((NEWLINE | MULTILINE_COMMENT) ignoredLine?)* ;

// 2.4 Parses on any line, so that the listener can tell a late marker from a second one.
marker : YINI_MARKER (STRICT | LENIENT)? ;

// 3.5 Only comments may follow, and a disabled line is none.
terminator       : TERMINATOR epilogue ;
epilogue         : ((NEWLINE | MULTILINE_COMMENT) (SEMICOLON_LINE | lateDisabledLine)?)* ;
lateDisabledLine : DISABLED_LINE ;

// 3.4 No word is reserved.
name : NAME | BACKTICKED_NAME | TRUE_WORD | FALSE_WORD | NULL_WORD | STRICT | LENIENT ;

// ---- 5 Sections ----

sectionHeader : (MARKERS | levelNumber) name ;
levelNumber   : NUMBERED_MARKER ;

// ---- 4 Members ----

// 8.2 Lenient mode reads a missing value as null.
member : name EQUALS value? ;

value : concatenation | plainScalar | inlineList | inlineObject ;

// ---- 6 to 8 Scalars ----

// 6.6 A lone string is the shortest concatenation.
concatenation : stringLiteral joinedOperand* ;

// 6.7 Only lenient mode joins anything but strings. In `"a"+1` the + is part of the number's token.
joinedOperand : PLUS gap (stringLiteral | plainScalar) | PLUS_NUMBER ;

plainScalar : numberLiteral | booleanLiteral | nullLiteral ;

stringLiteral  : RAW_STRING | RAW_TRIPLE_STRING | CLASSIC_STRING | CLASSIC_TRIPLE_STRING | BLOCK_STRING ;
numberLiteral  : NUMBER | PLUS_NUMBER | HEX_NUMBER_OR_MEMBER ;
booleanLiteral : TRUE_WORD | FALSE_WORD ;
nullLiteral    : NULL_WORD ;

// ---- 9 Objects and 10 Lists ----

// One token cannot tell a trailing comma from an empty item, so both parse, and the listener
// judges each comma by what came before it.
inlineList   : OPEN_BRACKET gap (item gap)? (listComma gap (item gap)?)* CLOSE_BRACKET ;
inlineObject : OPEN_BRACE gap (objectMember gap)? (comma gap (objectMember gap)?)* CLOSE_BRACE ;

listComma : comma ;
comma     : COMMA ;
item      : value ;

objectMember : name (COLON | equalsInObject) value | hexMember joinedOperand* ;

// 9.2 Lenient mode only.
equalsInObject : EQUALS ;

// `hex:12`: the name, the colon and the value in one token. The lexer says why.
hexMember : HEX_NUMBER_OR_MEMBER | HEX_MEMBER ;

// ---- Neighbours ----
// No rule calls these. Each is a fault that one token of lookahead cannot tell from the sound form,
// so it names a rule above, and what may not stand next to that.

// 5.3.2 A real space or tab follows the number.
commentAfterNumber : levelNumber (BLOCK_COMMENT | MULTILINE_COMMENT) ;

// 13.6 A comma may not begin a line of a list.
commaStartingLine : (NEWLINE | MULTILINE_COMMENT) listComma ;
