# Follows the manual's lines, which read the file of EveryColumn.java into cells.
from math import inf

cells = cells.sort_values(["n", "a"])
expected = {
    "n": [1, 1, 2, 2, 3, 3],
    "a": [-0.1, 2e-12] * 3,
    "real": [k / 3e12 for k in range(1, 6)],
    "special": [inf, -inf, None, 1e300, 0],
    "single": [0, 0.25, 0.5, 0.75, 1],
    "whole": [0, -1, -2, -3, -4],
    "large": [2**52 + k for k in range(5)],
    "small": [0, 1, 2, 3, 4],
    "tiny": [0, 1, 2, 3, 4],
    "flag": [True, False, True, False, True],
    "maybe": [True, None, True, False, False],
    "letter": list("TF1-x"),
    "grade": ["T", "NA", "T", "NA", "T"],
    "series": ["NaN", "1.0 0.5", "2.0 0.5", "3.0 0.5", "4.0 0.5"],
    "text_missing": ["NA", "null", "nan", "N/A", "None"],
    "text_logical": ["TRUE", "F", "T", "false", "True"],
    "text_numeric": ["007", "1e5", "Inf", "0x1F", "-2"],
    "text_awkward": ["", "=1+1", "'tis", 'φ, "δ" # 1', " a\\nb"],
    "stability_type": ["II"] * 5,
    "stability_fraction": [57 / 63] * 5,
    "stability_pattern": ["1" * 31 + "0" * 6 + "1" * 26] * 5,
    "failure": [None] * 5 + ["null"],
}
assert [name for name in cells if name not in ("cell", "check")] == list(expected), list(cells)
for name, values in expected.items():
    found = [None if pandas.isna(value) else value for value in cells[name]]
    # The last cell failed, so its results are missing.
    assert found == (values + [None])[:6], (name, found)
assert cells.flag.convert_dtypes().dtype == "boolean"
assert len(cells[cells.flag == True]) == 3
print(f"pandas {pandas.__version__} read all {len(expected)} columns")
