"""Text tables as offices publish them and people save them."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spatial_econometrics.core.journal import Journal
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.tables.files import grid, read_table
from spatial_econometrics.core.tables.files.encodings import find_encoding

HEADER, BODY = "name,code,rate\n", "Aland,1,4.5\nBland,2,7.25\nCland,3,3\nDland,4,1\n"
CLEAN = {
    "name": ["Aland", "Bland", "Cland", "Dland"],
    "code": ["1", "2", "3", "4"],
    "rate": ["4.5", "7.25", "3", "1"],
}


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    def read(content, **options):
        path, journal = tmp_path_factory.getbasetemp() / "table.csv", Journal()
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        table = read_table(path, journal, **options).dataset
        told = "\n".join(map(str, journal.notes + journal.warnings))
        return {field.name: field.texts.tolist() for field in table.fields}, told

    return read


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (HEADER + BODY, "UTF-8 text, with commas"),
        ("Rates, by area\n\n" + HEADER + BODY, "above the header: “Rates | by area” (line 1)"),
        ("Rates,,\nin per cent,,\n" + HEADER + BODY, "(line 1, 2)"),
        ("# Exported: today, by us\n" + HEADER + BODY, "above the header"),
        ("Source,WDI,\n\nUpdated,2025-07-01,\n\n" + HEADER + BODY, "(line 1, 3)"),
        ("sep=|\n" + (HEADER + BODY).replace(",", "|"), "“|”"),
        ("Details,Values,\n" + HEADER + BODY, "“Details | Values”"),
        (HEADER + ",,%\n" + BODY, "as units"),
        (HEADER + ",-,[1000 t]\n" + BODY, "as units"),
        (HEADER + "Area name,Its code,Rate in 2020 (%)\n" + BODY, "as units or descriptions"),
        (HEADER + "А,1,2\n" + BODY, "as units"),
        (HEADER + BODY + "Total,,15.75\n", "as totals: “Total | 15.75”"),
        (HEADER + "POLSKA,,15.75\n" + BODY, "as totals"),
        (HEADER + BODY + ",,15.75\n", "as totals"),
        (HEADER + BODY + "Всего,,4\n\nSource: us\n", "as notes below the table: “Source: us”"),
        (HEADER + BODY + ",,\nSpecial value,,\n:,not available,\n", "as notes"),
        (HEADER + BODY.replace("Cland", "of which:,,\nCland"), "as headings"),
        (HEADER + BODY.replace("Cland", HEADER + "Cland"), "as headings"),
        (HEADER + BODY.replace("Bland", "Bland2)") + "2) Revised.,,\n", "as notes"),
        (HEADER + BODY.replace("\n", "\n\n   \n,,\n").replace("d,", "d\0\0,") + "\0" * 99, ""),
        ((HEADER + BODY).replace("\n", ",\r").replace(",", ", "), ""),
        ((HEADER + BODY).encode("utf-16-be"), "UTF-16BE"),
        ((HEADER + BODY).encode("utf-32"), "UTF-32"),
    ],
)
def test_the_table_is_found_and_the_rest_is_named(read, content, said):
    table, told = read(content)
    assert table == CLEAN and said in told


@pytest.mark.parametrize(
    "row",
    [
        "Zland,,",
        "Zland,:,:",
        "Zland,NA,-",
        "Zland,2019,2020",
        "Polska,9,2.5",
        "Zland,9,about 5",
        ",9,3",
    ],
)
def test_a_unit_is_never_taken_for_units_totals_or_notes(read, row):
    for content in (f"{HEADER}{row}\n{BODY}", f"{HEADER}{BODY}{row}\n"):
        assert len(read(content)[0]["rate"]) == 5


def test_total_as_a_category_stays(read):
    assert len(read("sex,n\nTotal,3\nmen,1\nTotal,5\nmen,2\n")[0]["n"]) == 4


@pytest.mark.parametrize(
    ("content", "names"),
    [
        ("Name,2019,2020\nA,2019,2020\nB,1,2\n", ["Name", "2019", "2020"]),
        (";2014 г.;2015 г.\nA;1,5;2,5\nB;1;2\n", ["field_1", "2014 г.", "2015 г."]),
        ("id,7,3,5\n7,0,1,2\n3,1,0,4\n5,2,4,0\n", ["id", "7", "3", "5"]),
        (
            ",a,,b,\nn,2019,2020,2019,2020\nA,1,2,3,4\nB,1,2,3,4",
            ["n", "a 2019", "a 2020", "b 2019", "b 2020"],
        ),
        (",2019,\nn,май,июнь\nA,1,2\nB,3,4\n", ["n", "2019 май", "2019 июнь"]),
        (
            "Kod;Nazwa;a;b\n;;2019;2019\n;;[%];[zł]\n01;A;1;2\n02;B;3;4",
            ["Kod", "Nazwa", "a 2019", "b 2019"],
        ),
        (
            "GEO_ID,NAME,B01\nGeography,Area,Estimate!!Total\n05US1,A,1\n05US2,B,2",
            ["GEO_ID", "NAME", "B01"],
        ),
        ("unit,geo\\TIME_PERIOD\t2019 \nPC,AT\t1.5 p\nPC,BE\t: \n", ["unit", "geo", "2019"]),
        ('"a;b",c\n"x;y",1\n"z;w",2\n', ["a;b", "c"]),
        ("id,tags\n1,a;b\n2,c;d\n", ["id", "tags"]),
        ("1,552,urban\n2,635,rural\n", ["field_1", "field_2", "field_3"]),
        ("x,x\n1,2\n3,4\n", ["x", "x_2"]),
        ("x\n1\n2\n", ["x"]),
        ("Wages, by area\n\narea,wage\nA,1\nB,2\n______\n", ["area", "wage"]),
        ("area,wage\n\nA,1\nB,2\n", ["area", "wage"]),
    ],
)
def test_headers(read, content, names):
    table, _ = read(content)
    assert list(table) == names and len(table[names[0]]) == (3 if "7" in names else 2)


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        ("", {}, "no rows of data"),
        (HEADER, {}, "no rows of data"),
        (HEADER + BODY.replace("7.25", "7,25"), {}, "line 3: It has more cells"),
        (HEADER + BODY.replace("Bland", '"Bland'), {}, "line 3: A quotation mark"),
        (HEADER + BODY.replace("Bl", '"Bl').replace("Dl", '"Dl'), {}, "line 3: A quotation mark"),
        (bytes(range(256)) * 9, {}, "is not text"),
        (HEADER + BODY, {"header_row": 9}, "line 9: This row is empty"),
        (HEADER + BODY, {"encoding": "Klingon"}, "in the encoding “Klingon”"),
    ],
)
def test_what_cannot_be_read_is_refused(read, content, options, words):
    with pytest.raises(InputError, match=words):
        read(content, **options)


def test_a_cut_off_line_draws_a_warning(read):
    assert "fewer cells than the header: 5" in read(HEADER + BODY[:-3])[1]


def test_the_users_header_row_and_encoding_win(read):
    table, _ = read("a,b\n5,7\nč,2\n3,4\n".encode("cp1250"), header_row=2, encoding="cp1252")
    assert table == {"5": ["è", "3"], "7": ["2", "4"]}


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(grid.MAX_BYTES + 1)
    with pytest.raises(InputError, match=r"501 MB, and the limit .* is 500 MB"):
        read_table(tmp_path / "huge.csv", Journal())


@pytest.mark.parametrize(
    ("text", "encodings"),
    [
        ("Łódź", "cp1250 iso8859_2 cp852 utf-8 utf-16"),
        ("Powiat wąbrzeski – 5 zł", "cp1250"),
        ("Plzeň, Třebíč", "cp1250"),
        ("г. Москва", "cp1251 koi8_r cp866 utf-16-le"),
        ("2014 г.", "cp1251"),
        ("Doña Ana, Isère, Köln", "cp1252"),
    ],
)
def test_a_word_is_enough_to_tell_the_encoding(text, encodings):
    for encoding in encodings.split():
        data = f"id;name\n1;{text}\n".encode(encoding)
        assert text in data.decode(find_encoding(data)), encoding


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    rows=st.lists(
        st.tuples(st.from_regex(r'Łó[a-z,;|" ]{0,6}ź', fullmatch=True), st.integers(-9999, 9999)),
        min_size=2,
        max_size=6,
    ),
    separator=st.sampled_from(",;\t|"),
    mark=st.sampled_from(".,"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1250"]),
    title=st.sampled_from(["", "Tabl. 1\r\n", "Płace, 2020; w zł\r\n\r\n"]),
)
def test_any_saving_gives_the_cells_back(read, rows, separator, mark, encoding, title):
    rows = [(name, f"{value / 100:.2f}".replace(".", mark), "7") for name, value in rows]
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([("name", "płaca", "n"), *rows])
    assert list(zip(*read((title + text.getvalue()).encode(encoding))[0].values())) == rows
