// The syntax of JSINF, for every fence character. The numbers in comments are rules of
// docs/formats/jsinf.md.
parser grammar JsinfRules;

// 2.3 Before the first header, the root is current.
document : body (header body)* EOF ;

// 4.1 Free text runs up to the next starter, so each starter brings the prose below it.
body  : prose (COMMENT prose | block prose | entry)* ;
prose : EMPTY_LINE* freeText? ;

freeText : TEXT (TEXT | EMPTY_LINE)* ;

// 2.1, 2.2 Which mark divides the path is a setting, which the listener knows.
header : OPEN_HEADER (NAME_WORD | mark)+ CLOSE_HEADER ;
mark   : NAME_MARK ;

// 3.1, 3.4 Text straight below a string goes on with it, so prose starts only after an empty line.
entry      : key equalsSign ((code | itemList) prose | lines (EMPTY_LINE prose)?) ;
key        : KEY ;
equalsSign : EQUALS ;

// 3.2
code : CODE ;

// 3.3
itemList : OPEN_LIST item (COMMA item)* CLOSE_LIST ;
item     : (ITEM_TEXT | INNER_BRACKET)* ;

// 3.4, 3.5 Nothing at all follows an = that ends the file.
lines : (FIRST_LINE TEXT*)? ;

// 4.2, 4.3 Only the end of the file can stand in for the closing fence.
block     : OPEN_FENCE BLOCK_EMPTY_LINE* blockText? CLOSE_FENCE? ;
blockText : BLOCK_LINE (BLOCK_LINE | BLOCK_EMPTY_LINE)* ;
