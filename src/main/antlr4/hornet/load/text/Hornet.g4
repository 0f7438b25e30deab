// The text form of a model. Every keyword is soft: see `name`.
grammar Hornet;

model     : declaration* EOF ;
loneQuery : query EOF ;
loneExpr  : expr EOF ;

declaration
  : 'const' name '=' expr                                           # const
  | 'def' name parameters? '=' expr                                 # def
  | 'kind' name ('{' ('places' names)* '}')?                        # kind
  | 'net' id=name parameters? ':' of=name '{' netItem* '}'          # drawnNet
  | 'net' id=name parameters? ':' of=name '=' expr                  # computedNet
  | 'net' id=name parameters? ':' of=name 'from' QUOTED             # importedNet
  | 'place' names (':' name)?                                       # places
  | 'transition' name '{' clause* '}'                               # transition
  | 'init' name (':' expr)?                                         # init
  | 'rates' 'per' reading=('event' | 'token')                       # rates
  | 'mape' expr                                                     # mape
  | 'bound' variable=name 'in' domain=name ':' expr                 # tokenBound
  | 'bound' 'count' '(' name ')' '<=' expr                          # countBound
  | 'label' name '=' expr                                           # label
  | 'reward' name '=' expr                                          # reward
  | 'property' name '=' query                                       # property
  ;

parameters : '(' (parameter (',' parameter)*)? ')' ;
parameter  : id=name (':' of=name)? ;
names      : name (',' name)* ;

netItem
  : id=name ':' pre=expr '->' post=expr
    ('rate' rate=expr ('on' channel=name)? | 'on' channel=name ('rate' rate=expr)?)?  # objectTransition
  | 'places' names                                                  # objectPlaces
  | end=('source' | 'sink') name                                    # objectEnd
  ;

clause
  : side=('in' | 'out') name (':' expr)?                            # arc
  | 'sync' expr                                                     # sync
  | 'for' name 'in' '{' expr (',' expr)* '}'                        # forEach
  | 'for' name 'in' first=expr '..' last=expr                       # forRange
  | 'guard' expr                                                    # guard
  | 'rate' expr                                                     # rate
  | 'reward' name '=' expr                                          # earning
  ;

query
  : 'P' '=' '?' '[' 'F' within? expr ']'                            # eventually
  | 'P' '=' '?' '[' 'G' within? expr ']'                            # always
  | 'P' '=' '?' '[' stay=expr 'U' within? goal=expr ']'             # until
  | 'S' '=' '?' '[' expr ']'                                        # longRun
  | rewardHead 'I' '=' expr ']'                                     # instantReward
  | rewardHead 'C' '<=' expr ']'                                    # cumulativeReward
  | rewardHead 'F' expr ']'                                         # reachReward
  | rewardHead 'S' ']'                                              # longRunReward
  ;

rewardHead : 'R' ('{' name '}')? '=' '?' '[' ;
within     : '<=' (NUMBER | name | '(' expr ')') ;

// Tightest first. Sums of marks, net-tokens and channels are read as expressions too.
expr
  : net=expr '[' marking=expr? ']'                                  # marked
  | expr '.' name                                                   # onChannel
  | expr op='>>' expr                                               # infix
  | expr op='||' expr                                               # infix
  | <assoc=right> expr op='^' expr                                  # infix
  | op='-' expr                                                     # prefix
  | expr op=('*' | '/') expr                                        # infix
  | expr op=('+' | '-') expr                                        # infix
  | expr op=('==' | '!=' | '<' | '<=' | '>' | '>=') expr            # infix
  | op=('not' | '!') expr                                           # prefix
  | expr op=('and' | '&') expr                                      # infix
  | expr op=('or' | '|') expr                                       # infix
  | 'if' expr 'then' expr 'else' expr                               # conditional
  | callee '(' variable=name 'in' domain=name ':' expr ')'          # quantified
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
  | 'then' | 'else' | 'and' | 'or' | 'P' | 'S' | 'R' | 'F' | 'G' | 'U' | 'I' | 'C'
  ;

PLAIN  : [\p{L}_] [\p{L}\p{M}\p{Nd}_]* ['\u2019\u2032]* ;
QUOTED : '"' ~["\r\n]* '"' | CURLY_QUOTE ~["\u201C\u201D\r\n]* ["\u201C\u201D] ;
NUMBER : ([0-9]+ ('.' [0-9]+)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? ;

BLANK         : [\p{White_Space};\u001A\u200B\u2060\uFEFF]+ -> skip ;
LINE_COMMENT  : '//' ~[\r\n]* -> skip ;
BLOCK_COMMENT : '/*' .*? '*/' -> skip ;

fragment CURLY_QUOTE : [\u201C\u201D\u201E] ;

// No rule takes these, so the parser reports them, unless PastedSymbols knows a stray character.
// The first two take all that they have scanned, or a text full of them would take quadratic time.
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
OPEN_QUOTE   : '"' ~["\r\n]* | CURLY_QUOTE ~["\u201C\u201D\r\n]* ;
STRAY        : . ;
