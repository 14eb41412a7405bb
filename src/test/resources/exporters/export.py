"""Writes the graph of FOLDER/truth.txt through each exporter, with its default settings or the usual few.

The first line of truth.txt has the vertices' names, and each other line an edge, as two places in that list.
A file whose name starts with "placed" keeps only those places, and no names.
"""
import json
import sys

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse


def export(folder):
    lines = open(f"{folder}/truth.txt").read().splitlines()
    names = [int(name) if name.isdigit() else name for name in lines[0].split()]
    places = [tuple(map(int, line.split())) for line in lines[1:]]
    edges = [(names[a], names[b]) for a, b in places]
    plain = nx.Graph()
    plain.add_nodes_from(names)
    plain.add_edges_from(edges)
    weighted = plain.copy()
    nx.set_edge_attributes(weighted, {edge: 0.1 * (1 + i % 7) for i, edge in enumerate(edges)}, "weight")

    def at(name):
        return f"{folder}/{name}"

    for kind, graph in (("plain", plain), ("weighted", weighted)):
        nx.write_edgelist(graph, at(f"nx-{kind}.edgelist"))
        nx.write_multiline_adjlist(graph, at(f"nx-{kind}-multiline.adjlist"))
        nx.write_gml(graph, at(f"nx-{kind}.gml"))
        nx.write_graphml(graph, at(f"nx-{kind}.graphml"))
        nx.write_gexf(graph, at(f"nx-{kind}.gexf"))
        nx.write_pajek(graph, at(f"nx-{kind}.net"))
        nx.to_pandas_edgelist(graph).to_csv(at(f"pandas-{kind}-edges.csv"))
        nx.to_pandas_adjacency(graph).to_csv(at(f"pandas-{kind}-matrix.csv"))
        np.savetxt(at(f"placed-numpy-{kind}.txt"), nx.to_numpy_array(graph))
        scipy.io.mmwrite(at(f"placed-scipy-{kind}-sparse.mtx"), scipy.sparse.coo_matrix(nx.to_numpy_array(graph)))
        scipy.io.mmwrite(at(f"placed-scipy-{kind}-dense.mtx"), nx.to_numpy_array(graph))
    nx.write_edgelist(plain, at("nx-no-data.txt"), data=False)
    nx.write_edgelist(plain, at("nx-commas.csv"), delimiter=",")
    nx.write_weighted_edgelist(weighted, at("nx-weights.txt"))
    nx.write_adjlist(plain, at("nx-adjacency.txt"))
    numbered = nx.convert_node_labels_to_integers(plain)
    nx.write_graph6(numbered, at("placed-nx.g6"))
    nx.write_sparse6(numbered, at("placed-nx.s6"))
    json.dump(nx.node_link_data(plain), open(at("nx.json"), "w"))

    pd.DataFrame(edges).to_csv(at("pandas-unnamed.csv"))
    frame = pd.DataFrame(edges, columns=["person", "friend"])
    frame.to_csv(at("pandas-named.csv"))
    frame.to_csv(at("pandas-named.tsv"), sep="\t")
    frame.to_csv(at("pandas-no-header.csv"), header=False)
    frame.rename(columns={"person": "source", "friend": "target"}).to_csv(at("pandas-no-index.csv"), index=False)
    nx.to_pandas_adjacency(plain, dtype=int).to_csv(at("pandas-matrix-no-index.csv"), index=False)
    nx.to_pandas_adjacency(plain, dtype=bool).to_csv(at("pandas-logical.csv"))

    np.savetxt(at("placed-numpy-commas.csv"), nx.to_numpy_array(plain), fmt="%d", delimiter=",")
    np.savetxt(at("numpy-edges.txt"), np.array(edges), fmt="%s" if isinstance(names[0], str) else "%.18e")

    other = igraph.Graph(n=len(names), edges=places)
    other.write_edgelist(at("placed-igraph.edges"))
    other.write_adjacency(at("placed-igraph-matrix.txt"))
    other.write_pajek(at("placed-igraph.net"))
    other.write_dot(at("placed-igraph.dot"))
    other.write_leda(at("placed-igraph.gw"), names=None, weights=None)
    other.vs["name"] = [str(name) for name in names]
    other.write_ncol(at("igraph.ncol"), weights=None)
    other.write_lgl(at("igraph.lgl"), weights=None)
    other.write_gml(at("igraph.gml"))
    other.write_graphml(at("igraph.graphml"))


for each in sys.argv[1:]:
    export(each)
