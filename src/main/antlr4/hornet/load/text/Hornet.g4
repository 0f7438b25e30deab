// The text form of a model. Every keyword is soft: see `name`.
grammar Hornet;

// An `if` that LimitedTokenStream has found to be no name.
tokens { CERTAIN_IF }

model     : declaration* EOF ;
loneExpr  : expr EOF ;
loneList  : expr (',' expr)* EOF ;

declaration
  : 'const' name '=' expr                                           # const
  | 'def' name parameters? '=' expr                                 # def
  | 'kind' name ('{' ('places' names | rateSharing)* '}')?             # kind
  | 'net' id=name parameters? ':' of=name '{' netItem* '}'          # drawnNet
  | 'net' id=name parameters? ':' of=name '=' expr                  # computedNet
  | 'net' id=name parameters? ':' of=name 'from' QUOTED             # importedNet
  | 'place' names (':' name)?                                       # places
  | 'transition' indexedName '{' clause* '}'                        # transition
  | 'init' indexedName (':' expr)?                                  # init
  | rateSharing                                                     # rates
  | 'time' domain=('discrete' | 'continuous')                       # time
  | 'for' range '{' declaration* '}'                                # block
  | 'mape' expr                                                     # mape
  | 'bound' variable=name 'in' domain=indexedName ':' expr          # tokenBound
  | 'bound' 'count' '(' indexedName ')' '<=' expr                   # countBound
  | 'label' name '=' expr                                           # label
  | 'reward' name '=' expr                                          # reward
  | 'property' name '=' expr                                        # property
  ;

parameters  : '(' (parameter (',' parameter)*)? ')' ;
parameter   : id=name (':' of=name)? ;
names       : indexedName (',' indexedName)* ;
indexedName : name ('[' expr (',' expr)* ']')? ;
range       : name 'in' first=expr '..' last=expr ;
rateSharing : 'rates' 'per' reading=('event' | 'token') ;

netItem
  : indexedName ':' pre=expr '->' post=expr attribute*              # objectTransition
  | 'places' names                                                  # objectPlaces
  | end=('source' | 'sink') indexedName                             # objectEnd
  | 'for' range '{' netItem* '}'                                    # objectBlock
  ;

attribute : word=('rate' | 'unless' | 'servers' | 'priority') expr | word='on' indexedName ;

clause
  : side=('in' | 'out') indexedName (':' expr)?                     # arc
  | 'sync' expr                                                     # sync
  | 'for' name 'in' '{' expr (',' expr)* '}'                        # forEach
  | 'for' range '{' clause* '}'                                     # clauseBlock
  | 'for' range                                                     # forRange
  | 'take' name 'in' indexedName                                    # take
  | 'priority' expr                                                 # priority
  | rateSharing                                                     # ownRates
  | 'guard' expr                                                    # guard
  | 'rate' expr                                                     # rate
  | 'reward' name '=' expr                                          # earning
  ;

// A PRISM property file. Only here do semicolons count.
propertyFile : ';'* (fileItem ';'*)* EOF ;

fileItem
  : ('const' sort=name? | 'rate' | 'prob') id=name ('=' expr)? ';'  # fileConstant
  | 'label' name '=' expr ';'                                       # fileLabel
  | (QUOTED ':')? expr                                              # fileProperty
  ;

measure
  : 'P' asked '[' path filter? ']'                                  # onPath
  | 'S' asked '[' expr filter? ']'                                  # longRun
  | 'R' ('{' (reward=name | index=NUMBER) '}')? asked '[' earned filter? ']'  # onReward
  ;

asked  : '=' '?' | relation=('<' | '<=' | '>' | '>=') expr ;
filter : '{' expr '}' ('{' name '}')* ;
earned : op='I' '=' expr | op='C' ('<=' expr)? | op='F' expr | op='S' ;

// The letters are names too. Where a text can be read in two ways, the first form holds.
path
  : op=('F' | 'G') ('<=' horizon)? expr
  | expr op='U' window? expr
  | op=('F' | 'G' | 'X') window? expr
  | expr op=('W' | 'R') window? expr
  ;

window  : relation=('<' | '<=' | '>' | '>=' | '=') (horizon | expr) | '[' expr ',' expr ']' ;
horizon : NUMBER | name | '(' expr ')' ;

// Tightest first. Sums of marks, net-tokens and channels are read as expressions too, and so the
// brackets of `marked` hold either a marking or the indices of a name. A query is an expression as
// well; measures and PRISM's =, =>, <=> and ?: are refused outside one.
expr
  : net=expr '[' (inside+=expr (',' inside+=expr)*)? ']'            # marked
  | expr '.' name                                                   # onChannel
  | expr op='>>' expr                                               # infix
  | expr op='||' expr                                               # infix
  | <assoc=right> expr op='^' expr                                  # infix
  | op='-' expr                                                     # prefix
  | expr op=('*' | '/') expr                                        # infix
  | expr op=('+' | '-') expr                                        # infix
  | expr op=('<' | '<=' | '>' | '>=') expr                          # infix
  | expr op=('==' | '!=' | '=') expr                                # infix
  | op=('not' | '!') expr                                           # prefix
  | expr op=('and' | '&') expr                                      # infix
  | expr op=('or' | '|') expr                                       # infix
  | expr op='<=>' expr                                              # infix
  | <assoc=right> expr op='=>' expr                                 # infix
  | <assoc=right> expr '?' expr ':' expr                            # ternary
  | ('if' | CERTAIN_IF) expr 'then' expr 'else' expr                # conditional
  | measure                                                         # measured
  | callee '(' op=('+' | '&' | '|') (',' expr)+ ')'                 # callWithSymbol
  | callee '(' variable=name 'in' domain=indexedName ':' expr ')'   # quantified
  | callee '(' range ':' expr ')'                                   # overRange
  | callee '(' (expr (',' expr)*)? ')'                              # call
  | '(' expr ')'                                                    # parenthesised
  | NUMBER                                                          # numeral
  | name                                                            # reference
  ;

name : callee | 'if' | 'not' ;

callee
  : PLAIN | QUOTED
  | 'const' | 'def' | 'kind' | 'net' | 'place' | 'transition' | 'init' | 'rates' | 'mape' | 'bound'
  | 'label' | 'reward' | 'property' | 'places' | 'from' | 'per' | 'event' | 'token' | 'count'
  | 'source' | 'sink' | 'rate' | 'on' | 'in' | 'out' | 'sync' | 'for' | 'guard'
  | 'time' | 'discrete' | 'continuous' | 'take' | 'unless' | 'servers' | 'priority'
  | 'then' | 'else' | 'and' | 'or' | 'prob'
  | 'P' | 'S' | 'R' | 'F' | 'G' | 'U' | 'X' | 'W' | 'I' | 'C'
  ;

PLAIN  : [\p{L}_] [\p{L}\p{M}\p{Nd}_]* ['\u2019\u2032]* ;
QUOTED : '"' ~["\r\n]* '"' | CURLY_QUOTE ~["\u201C\u201D\r\n]* ["\u201C\u201D] ;
NUMBER : ([0-9]+ ('.' [0-9]+)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? ;

BLANK         : [\p{White_Space}\u001A\u200B\u2060\uFEFF]+ -> skip ;
LINE_COMMENT  : '//' ~[\r\n]* -> skip ;
BLOCK_COMMENT : '/*' .*? '*/' -> skip ;

fragment CURLY_QUOTE : [\u201C\u201D\u201E] ;

// No rule takes these, so the parser reports them, unless PastedSymbols knows a stray character.
// The first two take all that they have scanned, or a text full of them would take quadratic time.
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
OPEN_QUOTE   : '"' ~["\r\n]* | CURLY_QUOTE ~["\u201C\u201D\r\n]* ;
STRAY        : . ;
