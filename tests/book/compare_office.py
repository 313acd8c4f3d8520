"""Compares book.xlsx and book.docx, as openpyxl and python-docx read them, with the book's aligned CSV files.

Usage: OUTPUT_FOLDER. Prints how many cells each has, and fails at the first that differs.
"""

import csv
import itertools
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import docx
import openpyxl
from docx.table import Table
from openpyxl.worksheet.worksheet import Worksheet

Lines = list[list[str]]
# The row's label and stub, the column's head, and the cell's text with its mark.
Cell = tuple[str, str, str, str]


def as_in_csv(text: str) -> str:
    return text.replace("−", "-").replace("′", "'").removeprefix("'").strip()


def csv_groups(path: Path) -> Iterator[tuple[str, list[str], Lines]]:
    """Each row group's label, heads and rows. A row's cells end with their marks."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        lines = [[as_in_csv(field) for field in line] for line in csv.reader(file)]
    for block in (list(run) for is_filled, run in itertools.groupby(lines, key=bool) if is_filled):
        if len(block[-1]) == 1:
            continue
        label = block.pop(0)[0] if len(block[0]) == 1 else ""
        spanners = block.pop(0) if not block[0][0] else []
        heads, *rows = block
        if heads[-1] == "Notes":
            heads.pop()
            over = [next(filter(None, spanners[place::-1]), "") for place in range(len(heads))]
            names = [f"{spanner} {head}".strip() for spanner, head in zip(over, heads, strict=True)]
            for row in rows:
                for mark, name in (entry.split(" ", 1) for entry in row.pop().split("; ") if entry):
                    row[names.index(name) if name in names else heads.index(name)] += mark
        yield label, heads, rows


def shown(value: object, pattern: str) -> str:
    """A cell as Excel shows it. A figure stored as text is a fault."""
    mark = pattern.split('"')[1] if '"' in pattern else ""
    if not isinstance(value, int | float):
        text = as_in_csv(str(value or ""))
        assert pattern == "General" or not text.lstrip("+-").replace(".", "", 1).isdigit(), f"{text} is text"
        return text + mark
    decimals = pattern.split(";")[0].partition(".")[2].count("0")
    assert value == round(value, decimals), f"{value} is not the printed figure"
    plus = "+" if pattern.startswith("+") and value > 0 else ""
    return f"{plus}{value:{',' if ',' in pattern else ''}.{decimals}f}{mark}"


def compare_sheet(sheet: Worksheet, path: Path) -> int:
    lines = ([shown(cell.value, cell.number_format) for cell in row] for row in sheet.iter_rows())
    assert sheet.freeze_panes and sheet.print_area and sheet.print_title_rows, sheet.title
    count = 0
    for _, heads, rows in csv_groups(path):
        assert any(line[: len(heads)] == heads for line in lines), f"{sheet.title} lacks {heads}"
        for row in rows:
            line = next(line for line in lines if any(line[1:]))
            assert line[: len(row)] == row and not any(line[len(row) :]), f"{sheet.title}: {line} is not {row}"
            count += sum(map(bool, heads[1:]))
    assert not any(any(line[1:]) for line in lines), f"{sheet.title} has more rows"
    return count


def word_cells(table: Table) -> Iterator[Cell]:
    assert table.style is not None and table.style.name == "Windbook Table"
    lines = [[as_in_csv(cell.text) for cell in row.cells] for row in table.rows]
    head_rows = sum(bool(row._tr.xpath("w:trPr/w:tblHeader")) for row in table.rows)
    label, heads = lines[0][0] if head_rows > 1 else "", lines[head_rows - 1]
    for stub, *texts in lines[head_rows:]:
        yield from ((label, stub, head, text) for head, text in zip(heads[1:], texts, strict=True))


def word_tables(path: Path) -> dict[str, Counter[Cell]]:
    """The cells under each caption of an appendix, by table number."""
    tables: dict[str, Counter[Cell]] = {}
    number = ""
    for part in docx.Document(str(path)).iter_inner_content():
        if not isinstance(part, Table):
            if part.style is not None and part.style.name == "Caption":
                number = part.text.split()[1].rstrip(".")
        elif "-" in number:
            tables.setdefault(number, Counter()).update(word_cells(part))
    return tables


def main(folder: Path) -> None:
    workbook, document = openpyxl.load_workbook(folder / "book.xlsx"), word_tables(folder / "book.docx")
    files = {"-".join(path.name.split("-")[:2]).upper(): path for path in (folder / "csv").glob("*.csv")}
    links = {cell.hyperlink.location for (cell,) in workbook["Index"].iter_rows(max_col=1) if cell.hyperlink}
    assert links == {f"'{name}'!A1" for name in workbook.sheetnames[1:]}
    assert set(files) == set(document) == {name for name in workbook.sheetnames if "-" in name}
    in_excel = 0
    for number, path in files.items():
        in_excel += compare_sheet(workbook[number], path)
        cells = Counter(
            (label, row[0], head, text.removeprefix("FM "))
            for label, heads, rows in csv_groups(path)
            for row in rows
            for head, text in zip(heads[1:], row[1:], strict=True)
            if head
        )
        assert document[number] == cells, f"{number}: {document[number] - cells} for {cells - document[number]}"
    print(len(files), "tables,", in_excel, "cells in Excel,", sum(c.total() for c in document.values()), "in Word")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
