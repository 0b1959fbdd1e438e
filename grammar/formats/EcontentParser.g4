// The syntax of Extended Content. The numbers in comments are rules of docs/formats/econtent.md.
parser grammar EcontentParser;

options { tokenVocab = EcontentLexer; }

document : prose (block lineEnd prose)* EOF ;
lineEnd  : NEWLINE | EOF ;

// 2.3, 3.2 A tag may stand anywhere. Outside a block, a segment's marker is text.
prose    : ((textLine | markerAsText | tag) lineEnd | emptyLine)* ;
contents : ((textLine | tag) NEWLINE | emptyLine)* ;

textLine     : TEXT REST_TEXT? ;
markerAsText : SEGMENT_MARKER REST_TEXT? ;
emptyLine    : NEWLINE ;

// 2.1, 2.2
tag : (PLAIN_TAG | GROUPED_TAG) REST_TEXT? ;

// 3.1 to 3.5
block   : opener NEWLINE contents (divider NEWLINE contents)* closer ;
opener  : BEGIN_MARKER ;
divider : SEGMENT_MARKER ;
closer  : END_MARKER ;
