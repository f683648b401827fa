# Follows the manual's lines, which read the file of EveryColumn.java into cells.
cells <- cells[order(cells$n, cells$a), ]
expected <- list(
  n = rep(1:3, each = 2),
  a = rep(c(-0.1, 2e-12), 3),
  real = 1:5 / 3e12,
  special = c(Inf, -Inf, NaN, 1e300, 0),
  single = 0:4 / 4,
  whole = -(0:4),
  large = 2^52 + 0:4,
  small = 0:4,
  tiny = 0:4,
  flag = c(TRUE, FALSE, TRUE, FALSE, TRUE),
  maybe = c(TRUE, NA, TRUE, FALSE, FALSE),
  letter = c("T", "F", "1", "-", "x"),
  grade = c("T", "NA", "T", "NA", "T"),
  series = c("NaN", "1.0 0.5", "2.0 0.5", "3.0 0.5", "4.0 0.5"),
  text_missing = c("NA", "null", "nan", "N/A", "None"),
  text_logical = c("TRUE", "F", "T", "false", "True"),
  text_numeric = c("007", "1e5", "Inf", "0x1F", "-2"),
  text_awkward = c("", "=1+1", "'tis", "\u03c6, \"\u03b4\" # 1", " a\\nb"),
  stability_type = rep("II", 5),
  stability_fraction = rep(57 / 63, 5),
  stability_pattern = rep(paste0(strrep("1", 31), strrep("0", 6), strrep("1", 26)), 5),
  failure = c(rep(NA, 5), "null")
)
stopifnot(identical(setdiff(names(cells), c("cell", "check")), names(expected)))
for (name in names(expected)) {
  # The last cell failed, so its results are missing.
  if (!identical(cells[[name]], expected[[name]][1:6])) stop(name, " is ", deparse(cells[[name]]))
}
stopifnot(nrow(cells[which(cells$flag == TRUE), ]) == 3)
cat(R.version.string, "read all", length(expected), "columns\n")
