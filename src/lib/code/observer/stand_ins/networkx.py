"""The part of a NetworkX graph that builds it and that a search reads."""

from collections.abc import Iterator
from typing import Any


class View(dict[Any, Any]):
    """`G.nodes` and `G.edges`, which can be called, walked or indexed."""

    def __call__(self, data: Any = False) -> Any:
        return list(self.items()) if data else self


class Edges:
    def __init__(self, graph: "Graph") -> None:
        self.adj = graph.adj

    def __call__(self, node: Any = None, data: Any = False) -> list[Any]:
        ends = self.adj if node is None else [node]
        edges = [(a, b, facts) for a in ends for b, facts in self.adj[a].items()]
        if isinstance(data, str):
            return [(a, b, facts.get(data)) for a, b, facts in edges]
        return edges if data else [edge[:2] for edge in edges]

    def __iter__(self) -> Iterator[Any]:
        return iter(self())

    def __getitem__(self, edge: Any) -> Any:
        return self.adj[edge[0]][edge[1]]


class Graph:
    def __init__(self, edges: Any = ()) -> None:
        self.adj: dict[Any, dict[Any, Any]] = {}
        self.nodes = View()
        self.edges = Edges(self)
        table = edges.adj if isinstance(edges, Graph) else edges
        if not isinstance(table, dict):
            self.add_edges_from(edges)
            return
        self.add_nodes_from(table)
        for a, row in table.items():
            for b, facts in (row if isinstance(row, dict) else dict.fromkeys(row)).items():
                self.add_edge(a, b, **(facts if isinstance(facts, dict) else {}))

    def to_undirected(self) -> "Graph":
        return Graph(self)

    def remove_edge(self, a: Any, b: Any) -> None:
        del self.adj[a][b]
        if not self.is_directed():
            self.adj[b].pop(a, None)

    def is_directed(self) -> bool:
        return isinstance(self, DiGraph)

    def add_node(self, node: Any, **facts: Any) -> None:
        self.adj.setdefault(node, {})
        self.nodes.setdefault(node, {}).update(facts)

    def add_nodes_from(self, nodes: Any) -> None:
        for it in nodes:
            node, facts = it if isinstance(it, tuple) and isinstance(it[-1], dict) else (it, {})
            self.add_node(node, **facts)

    def add_edge(self, a: Any, b: Any, **facts: Any) -> None:
        self.add_nodes_from([a, b])
        self.adj[a][b] = facts
        if not self.is_directed():
            self.adj[b][a] = facts

    def add_edges_from(self, edges: Any, **facts: Any) -> None:
        for a, b, *own in edges:
            self.add_edge(a, b, **{**facts, **(own[0] if own else {})})

    def add_weighted_edges_from(self, edges: Any, weight: str = "weight") -> None:
        self.add_edges_from((a, b, {weight: cost}) for a, b, cost in edges)

    def neighbors(self, node: Any) -> Iterator[Any]:
        return iter(self.adj[node])

    def has_edge(self, a: Any, b: Any) -> bool:
        return b in self.adj[a]

    def get_edge_data(self, a: Any, b: Any, default: Any = None) -> Any:
        return self.adj[a].get(b, default)

    def get_edge_weight(self, a: Any, b: Any) -> Any:
        return self.adj[a][b].get("weight")

    def __getitem__(self, node: Any) -> dict[Any, Any]:
        return self.adj[node]

    def __iter__(self) -> Iterator[Any]:
        return iter(self.adj)

    def __contains__(self, node: Any) -> bool:
        return node in self.adj

    def __len__(self) -> int:
        return len(self.adj)

    successors, number_of_nodes, has_node = neighbors, __len__, __contains__


class DiGraph(Graph):
    pass


def get_node_attributes(graph: Graph, name: str) -> dict[Any, Any]:
    return {node: facts[name] for node, facts in graph.nodes.items() if facts.get(name) is not None}


def set_node_attributes(graph: Graph, values: dict[Any, Any], name: str) -> None:
    for node, value in values.items():
        graph.add_node(node, **{name: value})


def get_edge_attributes(graph: Graph, name: str) -> dict[Any, Any]:
    return {(a, b): facts[name] for a, b, facts in graph.edges(data=True) if name in facts}
