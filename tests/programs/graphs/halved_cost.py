# Only run: S>A:2 A>G:3
graph = {
    'S': {'A': 2},
    'A': {
        'G': 7 // 2
    },
}
