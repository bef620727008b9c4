import heapq


def changes(purse):
    gold, silver, copper = purse
    offers = [((gold + 1, silver, copper), 7), ((gold, silver + 1, copper), 2), ((gold, silver, copper + 1), 1)]
    if silver and copper:
        offers.append(((gold + 1, silver - 1, copper - 1), 1))
    return offers


def dijkstra(start, goal):
    heap, done = [(0, start, [start])], set()
    while heap:
        paid, purse, story = heapq.heappop(heap)
        if purse in done:
            continue
        done.add(purse)
        for after, price in changes(purse):
            if after == goal:
                return story + [after]
            heapq.heappush(heap, (paid + price, after, story + [after]))


print(dijkstra((0, 0, 0), (1, 0, 1)))
