"""What a name suggests. A value in the file, or a trial, settles the rest."""

import re


def like(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


ALGORITHM = like(
    r"a_?star|a_?estr|a_?etoile|a_?stern|di[jk]+[a-z]?stra|djik|ucs|uniform|bfs|dfs|breadth"
    r"|depth_?(first|limit)"
    r"|greedy|best_?first|deepening|^ids$|^dls$|bidirection|bellman|beam|hill_?climb|branch_?(and|n)_?b|^ida$|^idf?s$"
    r"|largura|anchura|amplitud|largeur|breiten|profundi|profondeur|tiefen|gulos|voraz"
)
INFORMED = like(r"star|estr|etoile|stern|greedy|best|beam|hill|gulos|voraz")
SEARCH = like(r"search|shortest|cheapest|find_?(path|route)|solve|travers|busc|busq|such|cherch")
NO_SEARCH = like(r"^_*(print|draw|show|display|plot|test|read|load|add|build|main|reconstruct)")
DRAWING = like(r"draw|show|plot|display|visuali|render")

START = like(
    r"^(s|st|src|root|first|begin\w*|init\w*|from_?\w*|frm)$|start|source|origi|orige|inici"
    r"|depart|debut|awal|raiz"
)
GOAL = like(
    r"^(t|to|to_\w+|e|last|fin|fim|meta|but)$|goal|target|dest|dst|(^|_)end|stop|finish|final"
    r"|objeti|ziel|arriv|tujuan|exit"
)
GOAL_STATE = like(r"goal|target|final|dest|(^|_)end|solved|objeti|ziel|meta")
GOALS = like(r"(goal|target|destination)(s|_?(nodes|states|set|list))$")
GRAPH = like(r"^(g|adj\w*|tree|net\w*|roads?|\w*map|mapa)$|gra(ph|f)|edges|matri|neighbo|connect")
GRID = like(r"grid|maze|board|lab[eiy]rint|field|terrain")
EDGES = like(r"edge|times|flights|arestas|aristas|kanten")
H = like(r"^_?h(_\w+|\d|n|s|val\w*|table|fn|func\w*)?$|heur|estim|sld|straight|manhat|euclid|octil")
ESTIMATES = like(rf"{H.pattern}|_hn?$|to_goal")
TALLIES = like(
    r"(^|_)([gfxy]|gn|dists?|distances?|costs?|weights?|depths?|levels?|ids?)(_|$)"
    r"|degree|index|indices|order|rank|score|visit|seen|parent|prev|path|result|colou?r"
)
NAMES = like(r"^(nodes|vertices|labels|names|cities|node_?names)$")
COST = like(r"cost|weight|length|distance|peso|custo")
NEIGHBOURS = like(r"neighbo|succ|adj|child|expand|vizinh|vecin|voisin|nachbar|edges|connect|^graph")
NODES = like(r"^(get_?|all_?)*(nodes|vertices|vertexes|cities|keys)$")
SIZE = like(r"^(n|v|size|order)$|^(n|no|num\w*|count|total)_?(of_?)?(v|node|cit)|(count|_num)$")
LIMIT = like(r"limit|max_?(depth|iter|step)")
ROWS = like(r"row|height|^[rhn]$|filas|linhas")
COLUMNS = like(r"col|width|^[cwm]$")
SIDE = like(r"^[nmhw]$|^(?-i:[RC])$|rows|cols|columns|height|width|size|filas|linhas")
SCRATCH = like(
    r"visit|seen|closed|explored|path|parent|prev|order|result|marked"
    r"|queue|stack|open|front|fringe|heap"
)
SCORE = like(r"^f(n|_?(val|score|cost)\w*)?$|cost|priority|score|action|move")
MARKS = like(r"visit|seen|closed|explored|marked|memo")
TALLY = like(r"depth|level|cost|count|parent|prev|weight|^g$")
ROUTE = like(r"^(\w+_)?(path|route|camino|caminho|chemin|weg|pfad)$")
TOTAL = like(r"^((total|path)_?)?(cost|dist|distances?)$")
MOVES = like(r"dir|move|delta|offset|action")
POSITIONS = like(r"pos|coord|locat|xy")
PROBLEM = like(r"^\.(get_?(start_?state|successors)|is_?goal(_?state)?|goal_test|initial|actions)$")
