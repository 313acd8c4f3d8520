"""Tables for the simulated scans, calculated here and set by ReportLab, so that they owe nothing to windbook."""

import random
from dataclasses import dataclass
from pathlib import Path

from reportlab.lib import colors
from reportlab.lib.pagesizes import letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table

# ASCE 7-16 Table 26.11-1: alpha, and the gradient height in feet.
TERRAIN = {"B": (7.0, 1200.0), "C": (9.5, 900.0), "D": (11.5, 700.0)}
# ASCE 7-16 Figure 30.3-2A at 10 sq ft, by the name of each zone.
COEFFICIENTS = {"Zone 1'": 0.9, "Zone 1": 1.7, "Zone 2": 2.3, "Zone 3": 3.2}
HEIGHTS = [15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
# The regular and bold font of each typeface.
TYPEFACES = [("Times-Roman", "Times-Bold"), ("Helvetica", "Helvetica-Bold"), ("Courier", "Courier-Bold")]
LOOKALIKES = {"0": "8", "1": "7", "2": "7", "3": "8", "4": "1", "5": "6", "6": "5", "7": "1", "8": "3", "9": "8"}


@dataclass
class Printed:
    """What a page holds."""

    cells: int
    # The figures that are wrong, as printed.
    misprints: list[str]


def pressure(speed: int, exposure: str, height: int, zone: str, factor: float) -> str:
    alpha, gradient = TERRAIN[exposure]
    velocity_pressure = 0.00256 * 2.01 * (height / gradient) ** (2 / alpha) * 0.85 * speed**2
    return f"{-factor * velocity_pressure * (COEFFICIENTS[zone] + 0.18):.1f}"


def misprinted(figure: str, chance: random.Random) -> str:
    """The slips that OCR is likeliest to undo: a digit for its look-alike, or a lost decimal point."""
    if chance.random() < 0.15:
        return figure.replace(".", "")
    at = chance.choice([-3, -4])
    return figure[:at] + LOOKALIKES[figure[at]] + figure[at + 1 :]


def write(path: Path, number: int, chance: random.Random) -> Printed:
    """The typeface, the layout and the ruling follow `number`, so that a set has each with each."""
    basis, factor = chance.choice([("Ultimate", 1.0), ("Allowable Stress (ASD)", 0.6)])
    speed, exposure = chance.randrange(145, 185, 5), chance.choice("BCD")
    if number % 2 == 0:
        exposures = sorted(chance.sample("BCD", 2))
        condition, stubs = f"Wind speed V = {speed} mph", 1
        heads = [["", *(f"Exposure {it}" if zone == "Zone 1'" else "" for it in exposures for zone in COEFFICIENTS)]]
        heads.append(["Height (ft)", *COEFFICIENTS, *COEFFICIENTS])
        body = [
            [str(height), *(pressure(speed, it, height, zone, factor) for it in exposures for zone in COEFFICIENTS)]
            for height in HEIGHTS
        ]
    else:
        speeds = range(speed, speed + 50, 10)
        condition, stubs = f"Exposure {exposure}", 2
        heads = [["Height (ft)", "Location", *(f"{it} mph" for it in speeds)]]
        body = [
            [str(height), zone, *(pressure(it, exposure, height, zone, factor) for it in speeds)]
            for height in sorted(chance.sample(HEIGHTS, 4))
            for zone in COEFFICIENTS
        ]
    places = [(row, column) for row in body for column in range(stubs, len(row))]
    planted = chance.sample(places, chance.choice([0, 2, 3]))
    for row, column in planted:
        row[column] = misprinted(row[column], chance)
    title = f"Table {number + 1}. {basis} Wind Uplift Pressures (psf) on a Low-Slope Roof"
    conditions = f"ASCE 7-16, enclosed building. {condition}. Effective wind area = 10 sq ft."
    typeset(path, number, [title, conditions], heads, body, chance.choice([8, 9, 10]))
    return Printed(len(places), [row[column] for row, column in planted])


def typeset(
    path: Path, number: int, lines: list[str], heads: list[list[str]], body: list[list[str]], size: int
) -> None:
    regular, bold = TYPEFACES[number % 3]
    last_head = len(heads) - 1
    table = Table(heads + body, hAlign="LEFT")
    table.setStyle([("FONT", (0, 0), (-1, -1), regular, size), ("FONT", (0, 0), (-1, last_head), bold, size)])
    table.setStyle([("ALIGN", (0, 0), (-1, -1), "RIGHT"), ("ALIGN", (0, 0), (-1, last_head), "CENTER")])
    if last_head:
        table.setStyle([("SPAN", (1, 0), (4, 0)), ("SPAN", (5, 0), (8, 0))])
    if number // 6 % 2 == 0:
        table.setStyle([("GRID", (0, 0), (-1, -1), 0.5, colors.black)])
    else:
        table.setStyle(
            [("ROWBACKGROUNDS", (0, last_head + 1), (-1, -1), [colors.white, colors.Color(0.86, 0.88, 0.92)])]
        )
        table.setStyle([("LINEBELOW", (0, last_head), (-1, last_head), 0.75, colors.black)])
    if number % 5 == 4:
        table.setStyle([("BACKGROUND", (0, 0), (-1, last_head), colors.Color(0.15, 0.25, 0.45))])
        table.setStyle([("TEXTCOLOR", (0, 0), (-1, last_head), colors.white)])
    title = Paragraph(lines[0], ParagraphStyle("title", fontName=bold, fontSize=size + 2, leading=size + 7))
    conditions = Paragraph(lines[1], ParagraphStyle("conditions", fontName=regular, fontSize=size, leading=size + 3))
    # Most of the pages are cut short below their table, which keeps the set quick to run.
    page = SimpleDocTemplate(
        str(path), pagesize=(letter[0], 440), leftMargin=40, rightMargin=40, topMargin=28, bottomMargin=8
    )
    page.build([title, conditions, Spacer(0, 10), table])
