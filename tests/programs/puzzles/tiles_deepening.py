GOAL = "123456780"
BESIDE = ["13", "024", "15", "046", "1357", "248", "37", "468", "57"]


def slides(board):
    return [board.translate(str.maketrans("0" + board[int(at)], board[int(at)] + "0")) for at in BESIDE[board.index("0")]]


def limited(board, depth, trail):
    if board == GOAL:
        return trail
    if depth:
        for after in slides(board):
            if after not in trail:
                found = limited(after, depth - 1, trail + [after])
                if found:
                    return found


def iterative_deepening(board):
    for depth in range(20):
        found = limited(board, depth, [board])
        if found:
            return found


print(iterative_deepening("413726580"))
