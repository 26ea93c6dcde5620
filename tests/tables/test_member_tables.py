"""Tables as people save them give the members of the clean table, or a message that names the cell."""

import pytest
import xlsxwriter

from calc.errors import InputError
from calc.runner import catalogue
from calc.runner.batch import blank_table
from calc.runner.batch.member_table import members_of_table
from calc.sheet.inputs.listing import _stored
from calc.tables import read_table
from support import write_notebook

PARAMETERS = """l: Length = "6 m"
A_s: Area = "1 mm^2"
k: Ratio = 1
spans: list[Length] = []
q_d: LineLoad = "1 kN/m"
bars: Optional[Record(A=Area)] = None
Q_d: Force = "1 kN"
"""
CLEAN = "id,l [m],A_s [mm2],k,spans [m],note\nTräger 1,12.5,1539,0.85,8;7.5,süd\nB,6,,,,\n"
VARIANTS = {
    "swiss": (
        'id;l [m];A_s [mm²];k;spans [m];note\r\nTräger 1;12.5;1\'539;85%;"8; 7.5";süd\r\nB;6;;;;\r\n',
        "utf-8-sig",
    ),
    "german": ('sep=;\nid;l (m);A_s (mm²);k [%];spans;note\nTräger 1;12,5;1.539;85;"8 m; 7,5 m";süd\nB;6\n', "cp1252"),
    "english": ('id,l [m],A_s [mm2],k,spans [m],note\nTräger 1,12.5,"1,539",0.85,"[8, 7.5]",süd\nB,6,,,,\n', "utf-8"),
    "unicode text": (
        "id\tl\tA_s\tk\tspans\tnote\nTräger 1\t12,5 m\t1539 mm2\t0,85\t8 m;7,5 m\tsüd\nB\t6 m\n",
        "utf-16",
    ),
    "untidy": (
        "Beams, north wing;;\n\n; ID ;L;;a_s;K;Spans;Note\n;;[m];;mm²;-;m;\n\n"
        '; Träger 1 ; 12.5 ;;1539;0.85;"8;7.5"; süd\n;;;\n;B;6\n\n',
        "utf-8",
    ),
}


@pytest.fixture(scope="module")
def notebook(tmp_path_factory):
    return catalogue.find(write_notebook(tmp_path_factory.mktemp("notebook") / "beam.ipynb", PARAMETERS))


@pytest.fixture
def read(notebook, tmp_path):
    def members(text, encoding="utf-8"):
        (tmp_path / "t.csv").write_bytes(text.encode(encoding))
        return members_of_table(tmp_path / "t.csv", notebook)

    return members


def meaning(members):
    def values(member):
        kinds = member.notebook.parameters
        return {
            name: _stored(kinds[name].kind.read(value)) for name, value in member.parameters.items() if name in kinds
        }

    return [(member.id, member.note, member.faults, values(member)) for member in members]


def test_the_clean_table(read):
    first, second = meaning(read(CLEAN))
    assert first[3]["spans"] == {"value": [8, 7.5], "unit": "m"}
    assert second == ("B", "", (), {"l": {"value": 6, "unit": "m"}})


@pytest.mark.parametrize("name", VARIANTS)
def test_variant(read, name):
    assert meaning(read(*VARIANTS[name])) == meaning(read(CLEAN))


@pytest.mark.parametrize("header", ["k", "k [%]"])
def test_workbook_with_a_percent_cell(read, notebook, tmp_path, header):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        book.add_worksheet("Cover").write(0, 0, "Project")
        sheet = book.add_worksheet("Beams")
        sheet.write_row(2, 1, ["id", "l [m]", "A_s [mm2]", header, "spans [m]", "note"])
        sheet.write_row(3, 1, ["Träger 1", 12.5, 1539, None, "8; 7,5", "süd"])
        sheet.write(3, 4, 0.85, book.add_format({"num_format": "0.0%"}))
        sheet.write_row(5, 1, ["B", 6])
    assert meaning(members_of_table(tmp_path / "t.xlsx", notebook)) == meaning(read(CLEAN))


def test_a_failed_or_unsaved_formula_does_not_take_the_default(notebook, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["id", "a", "b", "c"])
        sheet.write(0, 1, "l [m]")
        for row, value in enumerate(["#DIV/0!", "", 4], 1):
            sheet.write_formula(row, 1, "=2*2", None, value)
    assert [bool(member.faults) for member in members_of_table(tmp_path / "t.xlsx", notebook)] == [True, True, False]


@pytest.mark.parametrize(
    "text",
    [
        "id;l [mm]\na;1,539",
        "id;l [mm]\na;1.539",
        "id\tl [mm]\na\t1.539",
        'id,l [m],spans [m]\na,7.250,"6,6"',
        "id;l [mm];k;q_d\na;1,539;0.5;2,5 kN/m",
    ],
)
def test_an_ambiguous_number_names_its_cell(read, text):
    [member] = read(text)
    assert "decimal or a thousands mark" in member.faults[0] and member.cells["l"] == "B2"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,lenght\na,1", "column B, lenght: unknown parameter"),
        ("id,Q_D\na,1", "may be Q_d or q_d"),
        ("id,l [m],L [m]\na,1,2", "a second column for l"),
        ("id,l [metres]\na,1", "not a known unit"),
        ("id,l [m]\na,1,5", "cell C2 holds '5', but its column has no header"),
        ('id,l [m],note\na,6,"big\nb,7,x\n', "row 2 opens a quotation mark"),
        ("id,l [m],k\na,9,5,\nb,9,\n", "row 2 has more cells"),
        ("id,l [m]\n,mm\na,1", "two units"),
        ("id,l [m]\na,1\n,2", "row 3: the id is missing"),
        ("name,length\na,1", "no header row"),
        ("id,l [m]\n", "no row below the header"),
        ("id\n" + "a\n" * 10_001, "more than 10000 rows"),
    ],
)
def test_a_table_that_cannot_be_read_stops_the_batch(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize("name", catalogue.workbook())
@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_the_table_to_fill_in_reads_back_as_the_defaults(tmp_path, name, suffix):
    notebook, path = catalogue.find(name), tmp_path / f"members.{suffix}"
    path.write_bytes((blank_table.as_workbook if suffix == "xlsx" else blank_table.as_csv)(notebook, name))
    [(_, _, faults, values)] = meaning(members_of_table(path, None))
    defaults = {
        key: _stored(p.kind.read(p.default)) for key, p in notebook.parameters.items() if p.default not in (None, [])
    }
    assert (faults, values) == ((), defaults)


@pytest.mark.parametrize("cell", ["", "nan", "1_0", "3 kN/m", "x"])
def test_a_data_column_refuses_what_is_no_number(tmp_path, cell):
    (tmp_path / "fe.csv").write_text(f"node,mx\n1,2.5\n2,{cell}\n")
    with pytest.raises(InputError, match=r"cell B3 \(mx\)"):
        read_table(tmp_path / "fe.csv", ["mx"]).numbers("mx", "kNm/m")


@pytest.mark.parametrize("cell", ["[7,5, 8]", "150 200"])
def test_an_ambiguous_list_is_refused(read, cell):
    assert "part entries with semicolons" in read(f"id;l [m];spans [m]\na;6.5;{cell}")[0].faults[0]


def test_a_record_follows_the_tables_decimal_mark(read):
    [(*_, values)] = meaning(read("id;l [m];A_s [mm2];bars\na;7,5;1.539;{A: 1.539 mm2}"))
    assert values["bars"]["value"]["A"] == values["A_s"] == {"value": 1539, "unit": "mm^2"}


def test_merged_cells_and_units_in_a_number_format(notebook, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("A1:A2", "id")
        sheet.write_row("B1", ["l", "A_s"])
        sheet.write_row("B2", ["m", "mm2"])
        sheet.write_column("A3", ["a", "b"])
        sheet.merge_range("B3:B4", 9)
        sheet.write("C3", 15.39, book.add_format({"num_format": '0.00" cm2"'}))
    first, second = (values for *_, values in meaning(members_of_table(tmp_path / "t.xlsx", notebook)))
    assert (first["A_s"]["value"], second["l"]) == (pytest.approx(1539), {"value": 9, "unit": "m"})
