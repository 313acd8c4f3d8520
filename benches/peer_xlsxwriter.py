"""Writes a book's tables with XlsxWriter, a sheet to each. Usage: CSV_FOLDER OUT.xlsx"""

import sys
from pathlib import Path

from xlsxwriter import Workbook

from tables import Table, read_folder


class Writer:
    def __init__(self, out: str) -> None:
        self.workbook = Workbook(out)
        self.index = self.workbook.add_worksheet("Index")
        self.head = self.workbook.add_format({"bold": True, "align": "center", "bottom": 1})
        bands = [{}, {"bg_color": "#ebebeb"}]
        self.figures = [self.workbook.add_format({"num_format": "0.0", **band}) for band in bands]
        self.texts = [self.workbook.add_format({"align": "right", **band}) for band in bands]

    def add(self, place: int, table: Table) -> None:
        name = table.title.split()[1].rstrip(":")
        self.index.write_url(place, 0, f"internal:'{name}'!A1", string=table.title)
        sheet = self.workbook.add_worksheet(name)
        sheet.write_column(0, 0, [table.title, table.series, "; ".join(table.conditions)])
        row = 3
        for group in table.groups:
            column = 1
            for text, span in group.spanners:
                sheet.merge_range(row, column, row, column + span - 1, text, self.head)
                column += span
            sheet.write_row(row + 1, 0, group.heads, self.head)
            row += 2
            for index, cells in enumerate(group.rows):
                band = index // 3 % 2
                for column, cell in enumerate(cells):
                    if cell.startswith("1-"):
                        sheet.write_string(row, column, "FM " + cell, self.texts[band])
                    else:
                        sheet.write_number(row, column, float(cell.replace("−", "-")), self.figures[band])
                row += 1
        sheet.write_column(row + 1, 0, table.notes)
        sheet.freeze_panes(5, 1)
        sheet.repeat_rows(0, 4)
        sheet.fit_to_pages(1, 1)


def main(folder: str, out: str) -> None:
    writer = Writer(out)
    for place, table in enumerate(read_folder(Path(folder))):
        writer.add(place, table)
    writer.workbook.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
