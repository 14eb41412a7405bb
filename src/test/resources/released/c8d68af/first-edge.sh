# An external solver: it answers with the graph's first edge.
awk '$1 == "e" { print "clique:", $2, $3; exit }' "$1"
