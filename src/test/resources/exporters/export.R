# As export.py, for R's own writers.
for (folder in commandArgs(trailingOnly = TRUE)) {
  at <- function(name) file.path(folder, name)
  lines <- readLines(at("truth.txt"))
  names <- type.convert(strsplit(lines[1], " ")[[1]], as.is = TRUE)
  if (is.numeric(names)) names <- as.double(names)
  places <- as.matrix(read.table(text = lines[-1])) + 1
  edges <- data.frame(from = names[places[, 1]], to = names[places[, 2]])
  write.csv(edges, at("r-edges.csv"))
  write.csv2(cbind(edges, weight = 0.5), at("r-edges-semicolons.csv"))
  write.table(edges, at("r-edges.txt"))
  write.table(edges, at("r-edges.tsv"), sep = "\t")
  write.csv(edges, at("r-no-row-names.csv"), row.names = FALSE)
  write.csv(cbind(edges$from, edges$to), at("r-unnamed.csv"))
  write.table(cbind(edges$from, edges$to), at("r-unnamed.txt"))
  adjacent <- matrix(0, length(names), length(names))
  adjacent[rbind(places, places[, 2:1])] <- 1
  write.csv(adjacent, at("placed-r-matrix.csv"))
  write.table(adjacent, at("placed-r-matrix.txt"))
  dimnames(adjacent) <- list(names, names)
  write.csv(adjacent, at("r-matrix.csv"))
  write.table(adjacent, at("r-matrix.txt"))
  write.csv(data.frame(adjacent), at("r-frame.csv"))
}
