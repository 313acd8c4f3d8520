"""A seeded set of simulated scans: pages of a windbook book and tables set by ReportLab, spoiled as by a scanner.

Run with WINDBOOK_BINARY FOLDER, it writes the benchmark's page, full-page.jpg.
"""

import io
import random
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from PIL import Image, ImageChops, ImageFilter

import scan_tables
from scan_tables import Printed

SEED = 12
OTHER_PAGES = 18
OWN_PAGES = 6
POOR_PAGES = 4
COUNT = OTHER_PAGES + OWN_PAGES + POOR_PAGES
BOOK = '[[appendix]]\nkind = "uplift"\nspeeds = [{speed}]\n'
FIGURE = re.compile(r'xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="([\d.]+)">(−\d+\.\d)<')


@dataclass
class Damage:
    dpi: int
    degrees: float
    # The radius of the blur in pixels, and the most that noise moves a shade of 255.
    blur: float
    noise: int
    # The quality of a JPEG, or None for a TIFF in black and white.
    quality: int | None

    def __str__(self) -> str:
        kind = f"JPEG {self.quality}" if self.quality else "black and white"
        return f"{self.dpi} dpi, {self.degrees:.1f}°, {kind}"


@dataclass
class Scan:
    path: Path
    printed: Printed
    damage: Damage
    is_poor: bool


def make(number: int, windbook: Path, folder: Path) -> Scan:
    """Each scan has a seed of its own, so that any of them can be made alone."""
    chance = random.Random(1000 * SEED + number)
    is_poor = number >= OTHER_PAGES + OWN_PAGES
    damage = chosen_damage(number, is_poor, chance)
    if OTHER_PAGES <= number <= OTHER_PAGES + OWN_PAGES:
        image, printed = own_page(windbook, folder / f"book-{number}", damage.dpi, chance)
    else:
        printed = scan_tables.write(folder / "table.pdf", number, chance)
        image = rendered(folder / "table.pdf", 1, damage.dpi)
    return Scan(spoil(image, damage, folder / f"scan-{number}", chance), printed, damage, is_poor)


def chosen_damage(number: int, is_poor: bool, chance: random.Random) -> Damage:
    if is_poor:
        return Damage(150, chance.uniform(-3, 3), chance.uniform(0.7, 1.0), 30, 35)
    dpi = 200 if number % 4 < 2 else 300
    degrees = chance.uniform(-3, 3) + {3: 90, 8: 180, 13: 270, 21: 180}.get(number, 0)
    quality = None if number % 8 == 2 else chance.randrange(50, 85)
    return Damage(dpi, degrees, chance.uniform(0.4, 0.8) * dpi / 200, chance.randrange(8, 22), quality)


def output(*command: str | Path) -> bytes:
    return subprocess.run(command, check=True, capture_output=True).stdout


def rendered(pdf: Path, page: int, dpi: int) -> Image.Image:
    return Image.open(io.BytesIO(output("pdftoppm", "-gray", "-r", str(dpi), "-f", str(page), "-l", str(page), pdf)))


def own_page(
    windbook: Path, folder: Path, dpi: int, chance: random.Random, misprints: int = 3
) -> tuple[Image.Image, Printed]:
    """A full page, on which some cells hold the figure of the row below."""
    folder.mkdir(exist_ok=True)
    (folder / "book.toml").write_text(BOOK.format(speed=chance.randrange(110, 200, 10)))
    output(windbook, "build", folder / "book.toml", "--out", folder / "out", "--format", "pdf")
    pdf = folder / "out" / "book.pdf"
    pages = [FIGURE.findall(page) for page in output("pdftotext", "-bbox", pdf, "-").decode().split("<page ")]
    page = max(range(len(pages)), key=lambda index: len(pages[index]))
    figures = [([round(float(at) * dpi / 72) for at in box], text) for *box, text in pages[page]]
    image = rendered(pdf, page, dpi)
    original, planted = image.copy(), list[str]()
    for box, text in chance.sample(figures, len(figures)):
        below = [it for it in figures if it[0][0] == box[0] and 0 < it[0][1] - box[1] < dpi / 4]
        if len(planted) < misprints and below and abs(float(below[0][1][1:]) - float(text[1:])) > 0.5:
            (left, top, right, bottom), wrong = below[0]
            # Only within one band of shading, so that the patch leaves no edge.
            if original.getpixel((left, top + 3)) == original.getpixel((left, box[1] + 3)):
                image.paste(original.crop((left, top + 3, right, bottom - 3)), (left, box[1] + 3))
                planted.append(wrong.replace("−", "-"))
    return image, Printed(len(figures), planted)


def spoil(image: Image.Image, damage: Damage, stem: Path, chance: random.Random) -> Path:
    image = image.rotate(damage.degrees, Image.Resampling.BICUBIC, expand=True, fillcolor=255)
    # Neither the ink nor the paper is pure, and the light falls off toward one edge.
    image = image.filter(ImageFilter.GaussianBlur(damage.blur)).point(lambda shade: 25 + shade * 0.86)
    light = Image.linear_gradient("L").point(lambda shade: 255 - shade // 12).resize(image.size)
    noise = Image.frombytes("L", image.size, chance.randbytes(image.width * image.height))
    noise = noise.point(lambda shade: shade * 2 * damage.noise // 255)
    image = ImageChops.add(ImageChops.multiply(image, light), noise, offset=-damage.noise)
    path = stem.with_suffix(".jpg" if damage.quality else ".tif")
    if damage.quality:
        image.save(path, quality=damage.quality)
    else:
        image.point(lambda shade: 255 * (shade > 160), "1").save(path, compression="group4")
    return path


def full_page(windbook: Path, folder: Path) -> Path:
    """The benchmark's scan: a page of a windbook book at 300 dpi, with no misprint."""
    chance = random.Random(SEED)
    image, _ = own_page(windbook, folder / "scanned-book", 300, chance, misprints=0)
    return spoil(image, Damage(300, 1.0, 0.8, 12, 70), folder / "full-page", chance)


if __name__ == "__main__":
    full_page(Path(sys.argv[1]), Path(sys.argv[2]))
