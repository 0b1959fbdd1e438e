// The syntax of EVE. The numbers in comments are rules of docs/formats/eve.md.
parser grammar EveParser;

options { tokenVocab = EveLexer; }

// 1.3, 5.5 A file with no block parses, so that the listener can name that mistake.
document : (block | NEWLINE)* EOF ;

// 1.3, 1.4, 1.6
block   : OPEN_BLOCK lineEnd (statement? lineEnd)* closer (lineEnd | EOF) ;
closer  : CLOSE_BLOCK ;
lineEnd : NEWLINE ;

// 2.1, 4.2 One line break, and no more, parts a modifier from its variable.
statement
    : flag
    | definer
    | variable
    | modifier NEWLINE variable
    | evalModifier NEWLINE formula
    ;

modifier     : MODIFIER ;
evalModifier : EVAL_MODIFIER ;

// 2.2, 2.4, 2.5
flag     : FLAG_NAME equalsSign truth ;
definer  : DEFINER_NAME equalsSign (text | word) ;
variable : variableName colons (text | truth | itemList | arithmetic) ;

// 5.3 The variable under Math.Eval, where parentheses group. The listener refuses what is no number.
formula : variableName colons (text | truth | expression) ;

variableName : STRING ;

// 2.3 The listener looks for the blanks beside these, so that a tight one still parses.
equalsSign : EQUALS ;
colons     : COLONS ;

text   : STRING ;
truth  : TRUE_WORD | FALSE_WORD ;
word   : NONE_WORD | BARE_WORD | TRUE_WORD | FALSE_WORD | INTEGER ;
number : INTEGER | NEGATIVE_NUMBER | DECIMAL_NUMBER ;

// 3.3 Worked from left to right. A lone number is the shortest case.
arithmetic : number step* ;
step       : (PLUS | MINUS | STAR | SLASH) number ;

// 5.3
itemList : OPEN_PAREN (item (COMMA item)*)? CLOSE_PAREN ;
item     : text | truth | expression ;

// 5.4
expression : term addend* ;
addend     : (PLUS | MINUS) term ;
term       : operand factor* ;
factor     : (STAR | SLASH) operand ;
operand    : number | group | negation ;
negation   : MINUS group ;
group      : OPEN_PAREN expression CLOSE_PAREN ;
