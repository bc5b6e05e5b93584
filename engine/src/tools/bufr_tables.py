"""Makes tables.txt.gz for org.analab.io.bufr from ecCodes' tables. See TABLES.md beside that file."""
import gzip
import re
import sys
from pathlib import Path

CENTRES = (78, 98)  # DWD and ECMWF
UNITS = {'C': 'degC', 'a': 'year', 'mon': 'month', '0/00': '1e-3', 'Numeric': '', 'NUMERIC': '', 'CCITT IA5': 'text'}


def units(text):
    if 'TABLE' in text.upper():
        return 'code'
    return '1' + text if text.startswith('/') else UNITS.get(text, text)


def entries(folder):
    """Each descriptor's key, which a sequence lacks, and its definition."""
    for line in (folder / 'element.table').read_text(errors='replace').splitlines():
        cells = [cell.strip() for cell in line.split('|')]
        if cells[0].isdigit():
            unit = 'text' if cells[2] == 'string' else units(cells[4])
            yield cells[0], cells[1], '|'.join([unit] + [str(int(cell)) for cell in cells[5:8]])
    sequences = folder / 'sequence.def'
    for code, members in re.findall(r'"(\d{6})"\s*=\s*\[(.*?)]', sequences.read_text() if sequences.exists() else '', re.S):
        yield code, '', ' '.join(str(int(member)) for member in re.findall(r'\d+', members))


def is_local(code):
    return int(code[1:3]) >= 48 or int(code[3:]) >= 192


def changes(centre, folders):
    """A line for each version in which a descriptor is new or has changed. Its key is always the latest."""
    history, keys = {}, {}
    for version, folder in sorted(folders):
        for code, key, definition in entries(folder):
            if centre == 0 or is_local(code):
                keys[code] = key
                known = history.setdefault(code, [])
                if not known or known[-1][1] != definition:
                    known.append((version, definition))
    return [f'{centre}|{int(code)}|{version}|{keys[code]}|{definition}\n'
            for code in sorted(history) for version, definition in history[code]]


def main(tables, out):
    def versions(folder):
        return [(int(each.name), each) for each in folder.iterdir() if each.name.isdigit()]

    lines = changes(0, versions(tables / 'wmo'))
    for centre in CENTRES:
        own = [(version, folder / str(centre) / '0') for version, folder in versions(tables / 'local')]
        lines += changes(centre, [each for each in own if each[1].exists()])
    out.write_bytes(gzip.compress(''.join(lines).encode(), mtime=0))


if __name__ == '__main__':
    main(Path(sys.argv[1]), Path(sys.argv[2]))
